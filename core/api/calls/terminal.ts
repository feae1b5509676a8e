import type { Keystroke } from '../../drivers/driver.ts';
import type { TerminalStart, TerminalView } from '../../terminal/view.ts';

export type { TerminalStart, TerminalView };

/** A window has one terminal for each plan. */
interface TerminalAddress {
  readonly plan: string;
}

interface NoTerminal {
  readonly closed: true;
}

export interface TerminalCalls {
  'terminal/read': (input: TerminalAddress) => TerminalView | NoTerminal;
  'terminal/open': (input: TerminalAddress & { start: TerminalStart }) => TerminalView;
  /** `turn` is that of the screen that was typed on. */
  'terminal/press': (input: TerminalAddress & { turn: number; keystroke: Keystroke }) => TerminalView;
  'terminal/expect': (input: TerminalAddress & { text: string }) => TerminalView;
  'terminal/add': (input: TerminalAddress & { id: string; title: string }) => TerminalView;
  'terminal/close': (input: TerminalAddress) => NoTerminal;
}
