import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageFolder(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : findPackageFolder(dirname(folder));
}

const PACKAGE_FOLDER = findPackageFolder(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with Greenbar. Workers are named through it, so that they are the built files even under test. */
export function installedPath(...parts: string[]): string {
  return join(PACKAGE_FOLDER, ...parts);
}

export function greenbarVersion(): string {
  return (JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }).version;
}
