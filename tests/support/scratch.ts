import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { writeFiles } from './files.ts';

export { writeFiles };

/** A folder holding `files`, removed when the current test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
