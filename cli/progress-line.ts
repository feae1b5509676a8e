import type { Progress } from '../core/compare/types.ts';
import { CLEAR_LINE, printable } from './colours.ts';

/** Work that ends sooner than this shows no progress at all. */
const QUIET_MS = 500;
const REDRAW_MS = 100;

/** One line on standard error that is redrawn in place; nothing where that is no terminal. */
export function progressLine(): { show?: (progress: Progress) => void; clear(): void } {
  if (!process.stderr.isTTY) return { clear: () => undefined };
  let next = performance.now() + QUIET_MS;
  return {
    show: ({ task, done }) => {
      if (performance.now() < next) return;
      next = performance.now() + REDRAW_MS;
      const line = `${String(Math.floor(done * 100)).padStart(3)}% ${printable(task)}`;
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    },
    clear: () => process.stderr.write(CLEAR_LINE),
  };
}
