/** What a line is, told by its shape. */
import type { Line } from './lines.ts';

const NUMBERED = /^ ?(?:- )?(?:Step +(\d+)[.:)]?|(\d{1,3}(?:\.\d{1,2})+)\.?|(\d{1,3})[.)]) +(?=\S)/i;
const BULLET = /^\s*(?:[-*+•·]|[a-z][.)]) +(?:\[[ x]\] +)?/;
const MESSAGE = /^(?:[A-Z]{1,2}\d{4}|\d{5}|[A-Z\d]{2}-\d{3}|[A-Z]{3,4}\d{3,5}[IWE]) +(?:\d-)?[A-Za-z]{2,}\b/;
const RESULT = /^(?:expected(?: results?)?|results?) ?: */i;
const COMMANDING = new RegExp(
  `^(?:${[
    'add apply back bind blank change check choose click close compare compile confirm copy create define delete drop',
    'edit ensure enter execute go hit import install key link load log logon make modify open perform place press print',
    'remove restore review run save select send set sign start stop submit test type unload update use verify',
  ]
    .join(' ')
    .replaceAll(' ', '|')}) `,
  'i',
);

export const numberOf = ({ text, cells, isCode }: Line): string | undefined =>
  cells || isCode ? undefined : NUMBERED.exec(text)?.slice(1).find(Boolean);

/** Without its number or bullet. */
export const wordsOf = ({ text }: Line): string => text.replace(NUMBERED, '').replace(BULLET, '').trim();

export const isMessage = (text: string): boolean => MESSAGE.test(text);

export const resultOf = (line: Line): string | undefined =>
  RESULT.test(wordsOf(line)) ? wordsOf(line).replace(RESULT, '') : undefined;

export const isInstruction = (line: Line): boolean => !line.cells && COMMANDING.test(wordsOf(line));

/** Short, and neither a sentence nor part of a list or table. */
export const isLabel = (line: Line): boolean =>
  !line.cells &&
  !line.isCode &&
  line.text.length <= 90 &&
  wordsOf(line) === line.text.trim() &&
  !/[.:;,!?]$/.test(line.text);

/** The member in a heading such as `Load the tables (LOADCTL)`. Short ones such as `(EDB)` are abbreviations. */
export function jobOfHeading(line: Line): string | undefined {
  if (line.level === undefined && !(isLabel(line) && line.startsParagraph)) return undefined;
  const [, last, first] = /\S +\(([A-Z][A-Z\d]{2,7})\)$|^(?:Job|JOB):? ([A-Z][A-Z\d]{2,7})\b/.exec(wordsOf(line)) ?? [];
  return first ?? (last && (last.length > 4 || /\d/.test(last)) ? last : undefined);
}

/** The member in an item such as `1. Job LOADCTL loads the tables.` */
export const jobOfItem = (line: Line): string | undefined =>
  /^(?:Job|(?:Run|Submit|Execute)(?: the)? job) ([A-Z][A-Z\d]{2,7})\b/.exec(wordsOf(line))?.[1];

export function isHeading(line: Line, next: Line | undefined): boolean {
  if (line.level !== undefined || jobOfHeading(line)) return true;
  const { text } = line;
  const standsAlone = line.startsParagraph && next?.startsParagraph === true;
  const isWords =
    /^[^\w(]{0,2}[A-Z]/.test(text) &&
    /[a-z]{2}|^[A-Z]+( [A-Z]+)+$/.test(text) &&
    !/^\w[\w ]*: (?:\d|[A-Z]+$)|=/.test(text);
  return (
    standsAlone &&
    isLabel(line) &&
    isWords &&
    !isMessage(text) &&
    resultOf(line) === undefined &&
    !/^(warning|error|note):|^\*/i.test(text)
  );
}
