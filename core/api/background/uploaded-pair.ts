import { dirname, sep } from 'node:path';
import { UserError } from '../../errors.ts';
import type { ToCompare } from '../../runs/output-pairs.ts';
import type { FilesAddress } from '../contract.ts';
import { uploadedPath } from '../uploads.ts';

/** Does `work` on uploaded files. Its errors call them by the names that the user knows. */
export async function withUploads<Result>(
  uploads: ReadonlyMap<string, string>,
  { golden, actual, options }: FilesAddress,
  work: (pair: ToCompare) => Promise<Result>,
): Promise<Result> {
  const files = { golden: uploadedPath(uploads, golden), actual: uploadedPath(uploads, actual) };
  const layout = options.layout === undefined ? {} : { layout: uploadedPath(uploads, options.layout) };
  try {
    return await work({ files, options: { ...options, ...layout } });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const folders = [...uploads.values()].map((path) => dirname(path) + sep);
    throw new UserError(folders.reduce((message, folder) => message.replaceAll(folder, ''), error.message));
  }
}
