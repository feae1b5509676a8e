import { useMemo, useSyncExternalStore } from 'react';

const KEYS = ['plan', 'run', 'step', 'output', 'log', 'input', 'view', 'against', 'file', 'line'] as const;

/** Where the user is. It lives in the URL's hash, so Back, Forward and a reload all keep it. */
export type Place = { readonly [Key in (typeof KEYS)[number]]?: string };

export function hrefOf(place: Place): string {
  const entries = KEYS.flatMap((key) => (place[key] === undefined ? [] : [[key, place[key]]]));
  return `#${new URLSearchParams(entries)}`;
}

export function goTo(place: Place): void {
  location.hash = hrefOf(place);
}

function subscribe(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function usePlace(): Place {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => Object.fromEntries(new URLSearchParams(hash.slice(1))), [hash]);
}
