/** Edits not yet saved, by file. They outlive the editor's tab and a reload of the page. */
import { useSyncExternalStore } from 'react';
import type { SourceText } from '../../core/api/contract.ts';
import { newListeners } from '../parts/listeners.ts';

/** `version` is that of the file when the edit began. */
type Drafts = Readonly<Record<string, SourceText>>;

const STORAGE_KEY = 'greenbar.drafts';
const listeners = newListeners();
/** By workspace, since two may have plans of the same name. */
let all: Readonly<Record<string, Drafts>> = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}');
const NONE: Drafts = {};

export const draftsOf = (workspace: string): Drafts => all[workspace] ?? NONE;

export function setDraft(workspace: string, file: string, draft: SourceText | undefined): void {
  const { [file]: _, ...others } = draftsOf(workspace);
  all = { ...all, [workspace]: draft ? { ...others, [file]: draft } : others };
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(all));
  } catch {
    // Too large to store. An older draft must not come back in its place.
    sessionStorage.removeItem(STORAGE_KEY);
  }
  listeners.notify();
}

export function useDrafts(workspace: string): Drafts {
  return useSyncExternalStore(listeners.subscribe, () => draftsOf(workspace));
}

addEventListener('beforeunload', (event) => {
  if (Object.values(all).some((drafts) => Object.keys(drafts).length > 0)) event.preventDefault();
});
