/** What Greenbar remembers for one user, outside every workspace, so that no workspace can vouch for itself. */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from './files.ts';
import type { Workspace } from './workspace.ts';

const MOST_RECENT = 8;

const settingsSchema = z.looseObject({
  format: z.literal(1),
  /** Folders, the latest first. */
  recent: z.array(z.string()).default([]),
  trusted: z.array(z.string()).default([]),
  name: z.string().optional(),
});

export type Settings = z.output<typeof settingsSchema>;

export function settingsFolder(): string {
  const { GREENBAR_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  return GREENBAR_HOME || join(APPDATA || XDG_CONFIG_HOME || join(homedir(), '.config'), 'greenbar');
}

const settingsPath = (): string => join(settingsFolder(), 'settings.json');

/** Settings that cannot be read trust nothing. */
export function readSettings(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(settingsPath(), 'utf8')));
  } catch {
    return settingsSchema.parse({ format: 1 });
  }
}

export function changeSettings(change: (settings: Settings) => Partial<Settings>): void {
  const settings = readSettings();
  writeAtomically(settingsPath(), `${JSON.stringify({ ...settings, ...change(settings) }, null, 2)}\n`);
}

export function isTrusted({ folder }: Workspace): boolean {
  return existsSync(folder) && readSettings().trusted.includes(realpathSync(folder));
}

export function setTrust({ folder }: Workspace, trusts: boolean): void {
  const real = realpathSync(folder);
  changeSettings(({ trusted }) => ({
    trusted: [...trusted.filter((each) => each !== real), ...(trusts ? [real] : [])],
  }));
}

export function rememberWorkspace({ folder }: Workspace): void {
  try {
    changeSettings(({ recent }) => ({ recent: [...new Set([folder, ...recent])].slice(0, MOST_RECENT) }));
  } catch {
    // A home folder that cannot be written must not keep a workspace shut.
  }
}

export function forgetWorkspace({ folder }: Workspace): void {
  changeSettings(({ recent }) => ({ recent: recent.filter((each) => each !== folder) }));
}
