import { useSyncExternalStore } from 'react';
import { newListeners } from '../parts/listeners.ts';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'greenbar.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const listeners = newListeners();

function systemTheme(): Theme {
  return systemIsDark.matches ? 'dark' : 'light';
}

function currentTheme(): Theme {
  const chosen = localStorage.getItem(STORAGE_KEY);
  return chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
}

function apply(): void {
  document.documentElement.style.colorScheme = currentTheme();
  listeners.notify();
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
  else localStorage.setItem(STORAGE_KEY, theme);
  apply();
}

export function useTheme(): Theme {
  return useSyncExternalStore(listeners.subscribe, currentTheme);
}

systemIsDark.addEventListener('change', apply);
apply();
