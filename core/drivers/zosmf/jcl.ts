import { UserError } from '../../errors.ts';

const CARD_COLUMNS = 80;
const JOB_STATEMENT = /^\/\/([^\s*]\S*) +JOB(\s|$)/;
const AFTER_JOB_STATEMENT = /^\/\/([^\s*]\S*)? +(EXEC|PROC|SET|JCLLIB|INCLUDE|OUTPUT|EXPORT|DD|IF)\s/;

export function tagCard(tag: string): string {
  return `//* GREENBAR TAG ${tag}`;
}

/** Leaves out in-stream data that may look like JCL. */
function jobNames(cards: readonly string[]): string[] {
  const names: string[] = [];
  let delimiter: string | undefined;
  for (const card of cards) {
    if (delimiter === undefined) {
      names.push(...(JOB_STATEMENT.exec(card)?.slice(1, 2) ?? []));
      if (/^\/\/(?!\*)\S* +DD +DATA\b/.test(card)) delimiter = /DLM='?(..)/.exec(card)?.[1] ?? '/*';
    } else if (card.startsWith(delimiter)) delimiter = undefined;
  }
  return names;
}

/** Adds the tag as a comment after the JOB statement, and refuses what the internal reader would spoil. */
export function taggedJob(jcl: string, tag: string): { name: string; text: string } {
  const cards = jcl.split('\n').map((card) => card.replace(/ +$/, ''));
  const long = cards.findIndex((card) => card.length > CARD_COLUMNS);
  if (long >= 0)
    throw new UserError(
      `Line ${long + 1} of the JCL is over ${CARD_COLUMNS} columns, so JES would cut it. Shorten it.`,
    );
  const [name, second] = jobNames(cards);
  if (name === undefined) throw new UserError('The JCL has no JOB statement. Start it with one.');
  if (second !== undefined)
    throw new UserError(`The JCL holds a second job, ${second}, whose end would go unseen. Give it a step of its own.`);
  const at = cards.findIndex((card) => AFTER_JOB_STATEMENT.test(card));
  return { name, text: cards.toSpliced(at < 0 ? -1 : at, 0, tagCard(tag)).join('\n') };
}
