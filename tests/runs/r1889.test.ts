import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { shippedWorkspace } from '../support/workspace.ts';

const failing = ({ steps }) =>
  steps.flatMap(({ id, outputs }) =>
    outputs.filter(({ verdict }) => !['identical', 'equivalent'].includes(verdict)).map(({ name }) => `${id}/${name}`),
  );

describe('R1889', () => {
  it('passes twice in a row', () => {
    const workspace = shippedWorkspace('R1889');
    expect([workspace.run().status, workspace.run().status]).toEqual([0, 0]);
  });

  it('fails in February on the new warnings alone', () => {
    const { status, run, stderr } = shippedWorkspace('R1889').run('--clock', '2010-02-01');
    expect([status, ...failing(run)]).toEqual([1, 'RUN004B/PPP0400']);
    expect(stderr).toMatch(/\+ .*RE4 .*PRIOR TO THE CURRENT MONTH/);
  });

  it('shows a corrected card where it has its effects', () => {
    const workspace = shippedWorkspace('R1889');
    workspace.edit('testplans/R1889/cardlib/DOSTRANS', (cards) => cards.replace('AABB', '0610'));
    const { run, step } = workspace.run();
    expect(failing(run)).toEqual(expect.arrayContaining(['RUN004B/PPP0400', 'RUN004B/PPP0410B', 'RUN741/PPP7411']));
    expect(step('RUN004A').status).toBe('passed');
  });

  it('shows a raise of 100.00 as 100.00', () => {
    const workspace = shippedWorkspace('R1889');
    workspace.edit('testplans/common/data/UDB2EDB/PPPDIS.tsv', (table) =>
      table.replace(/^(333333031.*)4800/m, '$14900'),
    );
    const { run, step } = workspace.run();
    expect(failing(run)).toEqual(['MOSEP09/PPP3903', 'MOSEP09/PPP4401']);
    const gross = step('MOSEP09').outputs.flatMap(({ totals }) => totals.GROSS ?? []);
    expect(gross).toEqual(['100.00', '100.00']);
  });

  it('fails on a lost golden and on an output that is not printed', () => {
    const workspace = shippedWorkspace('R1889');
    rmSync(join(workspace.folder, 'golden-reports/R1889/RUN004A/PPP0410A.txt'));
    workspace.edit('testplans/R1889/jcl/RUN741.jcl', (jcl) => jcl.replace(/(PPP7411 +DD )SYSOUT=\S+/, '$1DUMMY'));
    const { status, stderr } = workspace.run();
    expect(status).toBe(1);
    expect(stderr).toMatch(/PPP0410A has no golden yet.*PPP7411 is missing: the job printed nothing/s);
  });
});
