type Shortcut = readonly [keys: readonly string[], does: string];

/** By where they work. */
export const SHORTCUTS: Readonly<Record<string, readonly Shortcut[]>> = {
  Everywhere: [
    [['F1'], 'Show this list (in the 3270 terminal, F1 is PF1)'],
    [['Tab', 'Shift+Tab'], 'Next or previous control'],
    [['Esc'], 'Close a dialog or menu'],
  ],
  'Side by side': [
    [['F7', 'Shift+F7'], 'Next or previous difference'],
    [['Ctrl+Home', 'Ctrl+End'], 'First or last row, in a pane'],
  ],
};
