import { addDecimals, type Decimal, formatDecimal, negateDecimal, ZERO } from './decimal.ts';
import type { Entry, Field } from './document.ts';
import type { Totals } from './types.ts';

/** Exact sums by column name. */
export class Sums {
  private readonly sums = new Map<string, Decimal>();

  /** Total lines and headings are left out, so that no amount counts twice. */
  addRow(entry: Entry, sign: 1 | -1, fields: readonly Field[] | undefined = entry.fields): void {
    if (entry.role !== 'detail' || !entry.fields) return;
    for (const { name, amount } of fields ?? []) if (amount) this.add(name, amount, sign);
  }

  addAll(other: Sums, sign: 1 | -1): this {
    for (const [name, sum] of other.sums) this.add(name, sum, sign);
    return this;
  }

  toTotals(): Totals {
    return Object.fromEntries(Array.from(this.sums, ([name, sum]) => [name, formatDecimal(sum)]));
  }

  private add(name: string, amount: Decimal, sign: 1 | -1): void {
    this.sums.set(name, addDecimals(this.sums.get(name) ?? ZERO, sign < 0 ? negateDecimal(amount) : amount));
  }
}
