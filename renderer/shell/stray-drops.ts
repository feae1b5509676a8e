import { useEffect } from 'react';

function refuse(event: DragEvent): void {
  const isFileInput = event.target instanceof HTMLInputElement && event.target.type === 'file';
  if (event.defaultPrevented || isFileInput || !event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'none';
}

/** A browser would leave the page to show a file that no drop zone took. */
export function useStrayDropGuard(): void {
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, refuse, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
