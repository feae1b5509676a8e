import { sortedBy } from '../../kit/order.ts';
import { ANY_LENGTH } from '../allocation.ts';
import { type Program, RETURN_CODE } from '../application.ts';
import { DataError } from '../failures.ts';

const STATEMENT = /^SORT +FIELDS=\(([1-9]\d*),([1-9]\d*),CH,A\)$/;

/** Sorts on one ascending character key. Records with equal keys keep their order. */
export const sort: Program = ({ files, log }) => {
  const cards = files.records('SYSIN').filter(({ text }) => !text.startsWith('*'));
  const statement = cards.map(({ text }) => text).join(' ');
  const [, column, length] = STATEMENT.exec(statement.trim()) ?? [];
  if (column === undefined) throw new DataError('SYSIN MUST HOLD ONLY SORT FIELDS=(COLUMN,LENGTH,CH,A)');
  const start = Number(column) - 1;
  const keyOf = (text: string): string => text.slice(start, start + Number(length)).trimEnd();
  const records = files.records('SORTIN').map(({ text }) => text);
  const write = files.output('SORTOUT', ANY_LENGTH);
  for (const record of sortedBy(records, (text) => [keyOf(text)])) write(record);
  log(`RECORDS SORTED ${records.length}`);
  return RETURN_CODE.ok;
};
