import { UserError } from '../errors.ts';
import type { FileKind } from './document.ts';
import { reportKind } from './report/report-kind.ts';
import type { Source } from './source.ts';
import { textKind } from './text/text-kind.ts';
import type { Kind } from './types.ts';

/** In the order in which they are tried on a file; text takes whatever is left. */
export const KINDS: Readonly<Record<Kind, FileKind>> = {
  report: reportKind,
  text: textKind,
};

const NAMES = Object.keys(KINDS) as Kind[];

export function kindNamed(name: string): Kind {
  const kind = NAMES.find((known) => known === name);
  if (!kind) throw new UserError(`"${name}" is not a kind of file to compare as. Use one of: ${NAMES.join(', ')}.`);
  return kind;
}

export function detectKind(source: Source): Kind {
  return NAMES.find((name) => KINDS[name].recognises(source)) ?? 'text';
}
