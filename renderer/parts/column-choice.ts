/** Lets a table of totals lead into the viewer on the same page, wherever each of them stands. */
import { useSyncExternalStore } from 'react';

type Choose = (column: string) => void;

let offered: Choose | undefined;
const watchers = new Set<() => void>();

function offer(choose: Choose | undefined): void {
  offered = choose;
  for (const watcher of watchers) watcher();
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** Gives the function that withdraws the offer. */
export function offerColumnChoice(choose: Choose): () => void {
  offer(choose);
  return () => offer(offered === choose ? undefined : offered);
}

/** Undefined where no viewer is on show. */
export function useColumnChoice(): Choose | undefined {
  return useSyncExternalStore(
    watch,
    () => offered,
    () => undefined,
  );
}
