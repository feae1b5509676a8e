import type { InputRecord } from '../host/allocation.ts';
import type { Step } from '../host/application.ts';
import { fitsLayout, type Layout, readFields } from '../kit/cards.ts';
import type { Findings } from './edits/findings.ts';

/** Blank cards and those with `*` in column 1 are comments. */
export function readCards(step: Step, ddName: string): InputRecord[] {
  return step.files.records(ddName).filter(({ text }) => text.trim() !== '' && !text.startsWith('*'));
}

/** Refuses a card with anything outside its fields, since those may then hold parts of each other. */
export function cardFields<Name extends string>(
  layout: Layout<Name>,
  card: string,
  findings: Findings,
): Record<Name, string> {
  if (!fitsLayout(layout, card)) findings.refuse('00001');
  return readFields(layout, card.toUpperCase());
}
