/** A fault that the user can mend. Its message names the file, the place, the cause and what to do. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the name.',
  EISDIR: 'this is a folder, not a file.',
  ENOTDIR: 'part of the path is a file, not a folder.',
  EEXIST: 'a file of that name is in the way.',
  EACCES: 'permission is denied. Check who owns it.',
  EPERM: 'permission is denied. Close any program that has it open.',
  EBUSY: 'it is in use. Close the program that has it open.',
  EROFS: 'the disk is read-only.',
  ENOSPC: 'the disk is full. Free some space and try again.',
  EDQUOT: 'the disk quota is used up. Free some space and try again.',
  ENAMETOOLONG: 'the name is too long.',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Words for any thrown value, with no stack trace. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = SYSTEM_CAUSES[errorCode(error) ?? ''];
  if (cause === undefined) return error.message;
  return 'path' in error ? `${String(error.path)}: ${cause}` : cause.replace(/^./, (first) => first.toUpperCase());
}
