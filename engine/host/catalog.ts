import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readIfPresent, writeAtomically } from './files.ts';

const QUALIFIER = '[A-Z@#$][A-Z0-9@#$-]{0,7}';
const NAME = new RegExp(`^(?=[^(]{1,44}(\\(|$))${QUALIFIER}(\\.${QUALIFIER})*(\\(${QUALIFIER}\\))?$`);
/** Keeps names such as `AUX.DATA` legal on Windows. */
const FILE_PREFIX = 'ds-';

export const NAME_RULE = 'EACH QUALIFIER AND MEMBER IS 1 TO 8 LETTERS OR DIGITS AND STARTS WITH A LETTER';

export function isDataSetName(name: string): boolean {
  return NAME.test(name);
}

export function isTemporary(name: string): boolean {
  return name.startsWith('&&');
}

/** One file for each data set or member. Temporary data sets (`&&NAME`) stay in memory until their job ends. */
export class Catalog {
  private readonly folder: string;
  private readonly temporary = new Map<string, Uint8Array>();

  constructor(hostFolder: string) {
    this.folder = join(hostFolder, 'datasets');
  }

  read(name: string): Uint8Array | undefined {
    return isTemporary(name) ? this.temporary.get(name) : readIfPresent(this.path(name));
  }

  write(name: string, content: Uint8Array): void {
    if (isTemporary(name)) this.temporary.set(name, content);
    else writeAtomically(this.path(name), content);
  }

  /** A library goes with all of its members. */
  delete(name: string): void {
    if (isTemporary(name)) {
      this.temporary.delete(name);
      return;
    }
    for (const member of this.members(name)) rmSync(this.path(`${name}(${member})`));
    rmSync(this.path(name), { force: true });
  }

  has(name: string): boolean {
    return isTemporary(name) ? this.temporary.has(name) : existsSync(this.path(name)) || this.members(name).length > 0;
  }

  members(library: string): string[] {
    const start = `${FILE_PREFIX}${library}(`;
    return (existsSync(this.folder) ? readdirSync(this.folder) : [])
      .filter((file) => file.startsWith(start) && file.endsWith(')'))
      .map((file) => file.slice(start.length, -1))
      .sort();
  }

  dropTemporaries(): void {
    this.temporary.clear();
  }

  private path(name: string): string {
    if (!isDataSetName(name)) throw new Error(`${name} is not a data set name: ${NAME_RULE.toLowerCase()}.`);
    return join(this.folder, FILE_PREFIX + name);
  }
}
