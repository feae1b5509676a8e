import { UserError } from '../../../errors.ts';
import type { Workspace } from '../../../workspace.ts';
import type { ArchiveSearch, Output, PruneRequest } from '../../contract.ts';

export const archiveTasks = {
  async searchArchive(input: { workspace: Workspace; search: ArchiveSearch }): Promise<Output<'archive/search'>> {
    const found = await (await import('../../../archive/search.ts')).searchArchive(input.workspace, input.search);
    return { ...found, hits: found.hits.map(({ file: _path, ...hit }) => hit) };
  },
  async prune({
    workspace,
    request,
  }: {
    workspace: Workspace;
    request: PruneRequest;
  }): Promise<Output<'archive/prune'>> {
    const { prune } = await import('../../../archive/prune.ts');
    const { agreed, ...pruning } = request;
    const listed = prune(workspace, pruning);
    if (agreed === undefined) return listed;
    if (listed.runs.some((run) => !agreed.includes(run)))
      throw new UserError('The runs have changed since they were listed, so nothing was deleted. List them again.');
    return prune(workspace, { ...pruning, confirmed: true });
  },
};
