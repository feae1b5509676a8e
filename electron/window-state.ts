import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rectangle } from 'electron';
import { z } from 'zod';
import { writeAtomically } from '../core/files.ts';
import { settingsFolder } from '../core/settings.ts';

const FIRST_SIZE = { width: 1440, height: 900 };
/** How much of the title bar must be on a display for the user to take hold of it. */
const GRIP = { width: 100, height: 20 };

const stateSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximized: z.boolean(),
});

type WindowState = z.output<typeof stateSchema>;
type StartingState = Omit<WindowState, 'x' | 'y'> & { x?: number; y?: number };

const statePath = (): string => join(settingsFolder(), 'window.json');

function readState(): WindowState | undefined {
  try {
    return stateSchema.parse(JSON.parse(readFileSync(statePath(), 'utf8')));
  } catch {
    return undefined;
  }
}

function canBeHeld({ x, y, width }: Rectangle, area: Rectangle): boolean {
  const shown = Math.min(x + width, area.x + area.width) - Math.max(x, area.x);
  return shown >= GRIP.width && y >= area.y - GRIP.height && y <= area.y + area.height - GRIP.height;
}

/** Where the window was, unless that display is gone; then Electron centres it on the primary one. */
export function startingState(primary: Rectangle, areas: readonly Rectangle[]): StartingState {
  const saved = readState();
  if (saved && areas.some((area) => canBeHeld(saved, area))) return saved;
  const { width, height } = saved ?? FIRST_SIZE;
  return {
    width: Math.min(width, primary.width),
    height: Math.min(height, primary.height),
    maximized: saved?.maximized ?? false,
  };
}

export function saveState(state: WindowState): void {
  try {
    writeAtomically(statePath(), JSON.stringify(state));
  } catch {
    // A home folder that cannot be written must not keep the window from closing.
  }
}
