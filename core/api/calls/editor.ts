import type { Hint } from '../../plans/hints.ts';
import type { PlanProblem } from '../../plans/problems.ts';
import type { SourceText } from '../../plans/source-text.ts';

export type { Hint, PlanProblem, SourceText };

/** `file` is one of those that `editor/files` gives for the plan. */
export interface SourceAddress {
  readonly plan: string;
  readonly file: string;
}

export interface EditorCalls {
  'editor/files': (input: { plan: string }) => { readonly workspace: string; readonly files: readonly string[] };
  /** An empty file in the plan's folder, or without `file` a new plan. */
  'editor/create': (input: { plan: string; file?: string }) => SourceAddress;
  'editor/read': (input: SourceAddress) => SourceText;
  /** `version` is that of the text that was edited. */
  'editor/save': (input: SourceAddress & SourceText) => SourceText;
  'editor/check': (input: { plan: string; drafts: Record<string, string> }) => readonly PlanProblem[];
  /** What may stand in place of the word at `offset`. */
  'editor/hints': (input: { text: string; offset: number; included: boolean }) => readonly Hint[];
}
