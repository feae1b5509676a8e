import type { Position } from '../types.ts';
import type { Allocation } from './allocation.ts';
import type { Database } from './database.ts';
import type { ScreenMap } from './screen-map.ts';
import type { Table } from './tables.ts';

export const RETURN_CODE = { ok: 0, warning: 4, error: 8, severe: 12 } as const;

/** Owns every job, and every terminal at which nobody else has signed on. */
export const DEFAULT_USER = 'TESTER';

/** What batch programs and screens both have. */
export interface Environment {
  readonly db: Database;
  readonly user: string;
  /** The business date, `YYYY-MM-DD`. */
  readonly today: string;
  /** `HH:MM:SS` */
  readonly time: string;
}

export interface Step extends Environment {
  readonly program: string;
  /** `PARM='A=1,B'` gives A the value `1` and B the empty value. */
  readonly parm: ReadonlyMap<string, string>;
  readonly files: Pick<Allocation, 'has' | 'records' | 'members' | 'output'>;
  /** Writes a line to the SYSOUT DD, if the step has one. */
  log(text: string): void;
}

/** Gives its return code. */
export type Program = (step: Step) => number;

export interface Input {
  readonly key: string;
  /** Every input field by name, trimmed and in capitals. */
  readonly values: Readonly<Record<string, string>>;
  readonly cursor: Position;
  /** The name of the field under the cursor, if it has one. */
  readonly cursorField: string | undefined;
}

/** One screen of a conversation. A key gives the next, and is one unit of work. */
export interface Dialog {
  readonly map: ScreenMap;
  respond(input: Input, environment: Environment): Dialog;
}

export type Transaction = (environment: Environment) => Dialog;

export interface Application {
  readonly tables: readonly Table[];
  readonly programs: Readonly<Record<string, Program>>;
  /** By the code that starts each from a cleared screen. */
  readonly transactions: Readonly<Record<string, Transaction>>;
}
