import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import { type Coupling, editCoupling } from '../edits/fund-coupling.ts';
import { AFPAFY } from '../tables/funds.ts';
import {
  BODY_ROW,
  commonKeys,
  entryField,
  frame,
  isLeaving,
  type Notice,
  type OnlineFunction,
  type Session,
  type Values,
  withNextFunction,
} from './frame.ts';
import type { Menu } from './menu.ts';

export interface FundForm {
  /** What is on file, or the defaults, by field name. */
  stored(): Values;
  rows(values: Values): LabelledField[][];
  /** Gives the update, or the number of the message that refuses it. A display has none. */
  edit?(values: Values, environment: Environment): (() => void) | string;
}

/** Gives the form, or the number of the message that says why it cannot open. */
type OpenForm = (coupling: Coupling, environment: Environment, keyed: Values) => FundForm | string;

const { ACCT_NO, FUND_NO, FUND_YR } = AFPAFY.columns;

function keyFields(values: Values): LabelledField[] {
  return [
    entryField('Account', 'account', ACCT_NO.width, values),
    entryField('Fund', 'fund', FUND_NO.width, values),
    entryField('Fund Yr', 'year', FUND_YR.width, values),
  ];
}

export const AFMN: Menu = { title: 'Accounts and Funds', menu: 'MAIN', fields: keyFields };

function converse(title: string, session: Session, { key }: Coupling, form: FundForm, opened: Environment): Dialog {
  function respond(input: Input, environment: Environment): Dialog {
    const stay = (notice: Notice): Dialog => show(environment, { ...form.stored(), ...input.values }, notice);
    if (!form.edit || isLeaving(input) || !['ENTER', 'PF2', 'PF5'].includes(input.key))
      return commonKeys(session, input, environment, stay);
    if (input.key === 'PF2') return show(environment, form.stored());
    const update = form.edit(input.values, environment);
    if (typeof update === 'string') return stay(update);
    if (input.key === 'ENTER') return stay('P0005');
    update();
    return show(environment, form.stored(), 'P0006');
  }

  function show(environment: Environment, values: Values, notice?: Notice): Dialog {
    const keys = form.edit ? ['2-Cancel', '3-PrevMenu', '5-Update'] : ['3-PrevMenu'];
    const map = frame(session, environment, { title, keys, notice }).flow(2, [
      { label: 'Loc', text: key.LOCATION },
      { label: 'Account', text: key.ACCT_NO },
      { label: 'Fund', text: key.FUND_NO },
    ]);
    for (const [index, fields] of form.rows(values).entries()) map.flow(BODY_ROW + index, fields);
    return { map: withNextFunction(map, values), respond };
  }

  return show(opened, form.stored());
}

/** A screen for the account and fund that were keyed on the menu. */
export function fundScreen(title: string, openForm: OpenForm): OnlineFunction {
  return {
    title,
    menu: 'AFMN',
    open(session, environment): Dialog | string {
      const coupling = editCoupling(environment.db, session.keyed);
      if (typeof coupling === 'string') return coupling;
      const form = openForm(coupling, environment, session.keyed);
      return typeof form === 'string' ? form : converse(title, session, coupling, form, environment);
    },
  };
}
