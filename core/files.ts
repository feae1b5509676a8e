import { createHash, randomBytes } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

const HASH_CHUNK_BYTES = 256 * 1024;

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function sha256OfFile(path: string): string {
  const hash = createHash('sha256');
  const chunk = Buffer.allocUnsafe(HASH_CHUNK_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    for (let size = readSync(descriptor, chunk); size > 0; size = readSync(descriptor, chunk))
      hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest('hex');
}

function replaceWhole(path: string, write: (draft: string) => void): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${randomBytes(4).toString('hex')}.draft`);
  try {
    write(draft);
    renameSync(draft, path);
  } catch (error) {
    // The user knows the file by its real name.
    throw error instanceof Error && 'dest' in error ? Object.assign(error, { path }) : error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Readers see the old file or the new one, never part of either. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  options: { readonly mode?: number; readonly flush?: boolean } = {},
): void {
  replaceWhole(path, (draft) => writeFileSync(draft, content, options));
}

export function copyAtomically(from: string, to: string): void {
  statSync(from);
  replaceWhole(to, (draft) => copyFileSync(from, draft));
}

/** Every file below `folder`, sorted, as relative paths with `/`. Links to folders are not followed. */
export function filesBelow(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesBelow(path).map((name) => `${entry.name}/${name}`);
      return isFile(path) ? [entry.name] : [];
    })
    .sort();
}

/** Any text as one file name that every system takes. */
export function plainFileName(name: string): string {
  return name.replace(/[<>:"/\\|?*\p{Cc}]|^\.*$/gu, '_').slice(-120);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function addMissingLines(path: string, lines: readonly string[]): void {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const present = text.split(/\r?\n/);
  const missing = lines.filter((line) => !present.includes(line));
  if (missing.length > 0) appendFileSync(path, `${/[^\n]$/.test(text) ? '\n' : ''}${missing.join('\n')}\n`);
}
