/** Lets a table of totals lead into the viewer on the same page, wherever each of them stands. */
import { useSyncExternalStore } from 'react';
import { newListeners } from './listeners.ts';

type Choose = (column: string) => void;

let offered: Choose | undefined;
const listeners = newListeners();

function offer(choose: Choose | undefined): void {
  offered = choose;
  listeners.notify();
}

/** Gives the function that withdraws the offer. */
export function offerColumnChoice(choose: Choose): () => void {
  offer(choose);
  return () => offer(offered === choose ? undefined : offered);
}

/** Undefined where no viewer is on show. */
export function useColumnChoice(): Choose | undefined {
  return useSyncExternalStore(
    listeners.subscribe,
    () => offered,
    () => undefined,
  );
}
