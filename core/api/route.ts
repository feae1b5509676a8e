import type { ZodType } from 'zod';
import type { CallName, Input, Output } from './contract.ts';
import type { Session } from './session.ts';

export interface Route<Name extends CallName> {
  readonly input: ZodType<Input<Name>>;
  answer(input: Input<Name>, session: Session): Output<Name> | Promise<Output<Name>>;
}

/** The routes of every call whose name starts with `Topic/`. */
export type Routes<Topic extends string = string> = {
  readonly [Name in CallName as Name extends `${Topic}/${string}` ? Name : never]: Route<Name>;
};
