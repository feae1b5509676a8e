import { editor } from 'monaco-editor/editor/editor.api';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import type { Theme } from '../shell/theme.ts';

export { editor };

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

// Clear, so that the design tokens behind the editor give its colour.
const CLEAR = '#00000000';
const CLEAR_COLOURS = { 'editor.background': CLEAR, 'editorGutter.background': CLEAR, 'scrollbar.shadow': CLEAR };

editor.defineTheme('greenbar-light', { base: 'vs', inherit: true, rules: [], colors: CLEAR_COLOURS });
editor.defineTheme('greenbar-dark', { base: 'vs-dark', inherit: true, rules: [], colors: CLEAR_COLOURS });

export function setEditorTheme(theme: Theme): void {
  editor.setTheme(`greenbar-${theme}`);
}
