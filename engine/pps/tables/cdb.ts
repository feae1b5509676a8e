import { date, digits, oneOf, type Table } from '../../host/tables.ts';

export interface History {
  readonly source: Table;
  /** Every version of every row of the source, numbered from 1 for each key. */
  readonly history: Table;
}

export function historyOf(source: Table): History {
  const columns = { ...source.columns, HIST_VERSION: digits(5), HIST_ACTION: oneOf('A', 'C', 'D'), HIST_DATE: date() };
  return { source, history: { name: `${source.name}H`, key: [...source.key, 'HIST_VERSION'], columns } };
}
