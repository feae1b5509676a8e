/** What the screens of Pay and Effort are made of. */
import type { Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { LabelledField, ScreenMap } from '../../host/screen-map.ts';
import { dollars } from '../distributions.ts';
import { type Notice, refuse } from '../messages.ts';
import { employeeOf, type Values } from '../periods.ts';
import type { PayLine, Period } from '../tables.ts';

const AMOUNT_WIDTH = 12;

export interface Shown {
  readonly panel: Panel;
  /** What its input fields hold. The key at the foot of the screen carries over unless it is given here. */
  readonly values?: Values;
  readonly notice?: Notice;
}

export type Handler = (values: Values, environment: Environment) => Shown;

export interface Panel {
  /** Of its function. A window has none, and no key or next function at its foot. */
  readonly code?: string;
  readonly title: string;
  /** The key of what it shows. Enter with another key opens the function afresh. */
  readonly showing?: Values;
  readonly legend: string;
  readonly keys: Readonly<Record<string, Handler>>;
  draw(map: ScreenMap, values: Values, environment: Environment): void;
}

export interface OnlineFunction {
  readonly code: string;
  readonly title: string;
  readonly open: Handler;
}

export function field(label: string, name: string, length: number, values: Values): LabelledField {
  return { label, name, length, input: true, text: values[name] ?? '' };
}

export function amountCells(...amounts: readonly bigint[]): string {
  return amounts.map((cents) => dollars(cents).padStart(AMOUNT_WIDTH)).join('');
}

export function headingCells(...headings: readonly string[]): string {
  return headings.map((heading) => heading.padStart(AMOUNT_WIDTH)).join('');
}

export const PAY_HEADING = `Num Obj. Account#           ${headingCells('Pay Amt', 'Earn Amt')}`;

export function payText({ NUM, OBJ, ACCOUNT, PAID, EARNED }: PayLine): string {
  return `${NUM}   ${OBJ} ${ACCOUNT.padEnd(19)}${amountCells(PAID, EARNED)}`;
}

export function drawEmployee(map: ScreenMap, db: Database, ssn: string): void {
  const { SSN, NAME, HOME_BUDGET, SALARY_PLAN } = employeeOf(db, ssn);
  map.put(2, 1, `HB: ${HOME_BUDGET}  ${NAME}  ${SSN.replace(/^(...)(..)/, '$1-$2-')}  SPln: ${SALARY_PLAN}`);
}

export function drawPeriod(map: ScreenMap, db: Database, { SSN, PPD, STATUS }: Period): void {
  drawEmployee(map, db, SSN);
  map.put(3, 1, `Pay Period to Modify: ${PPD}  Ppd Status: ${STATUS}`);
}

/** Where the next or the previous page starts, in a list of `count` items. */
export function turned(first: number, by: number, count: number): number {
  const next = first + by;
  return next >= 0 && next < count ? next : refuse('NO-MORE');
}
