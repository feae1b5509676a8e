import type { Database } from '../../host/database.ts';
import { char, decimal, digits, type Table, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';
import { PPPPCM } from './edb.ts';

export const BALANCE = decimal(9, CENTS);

/** Dollar balance rules: the elements to which earnings under a DOS code are added. */
export const PPPDBR = table('PPPDBR', ['DBR_DOS', 'DBR_ELEM_NO'], { DBR_DOS: char(3), DBR_ELEM_NO: digits(4) });

export function balanceColumn(element: string): string {
  return `BALANCE_${element}`;
}

/** PPPPCM as it now stands, with the balance columns that DDL has added, in order of element. */
export function installedBalances(db: Database): { readonly columns: string[]; readonly table: Table } {
  const { rows } = db.execute(
    `SELECT upper(name) FROM pragma_table_info('${PPPPCM.name}')
     WHERE upper(name) GLOB '${balanceColumn('[0-9]'.repeat(4))}' ORDER BY 1`,
    Infinity,
  );
  const columns = rows.map(String);
  const added = Object.fromEntries(columns.map((name) => [name, BALANCE]));
  return { columns, table: { ...PPPPCM, columns: { ...PPPPCM.columns, ...added } } };
}
