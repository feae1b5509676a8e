/** PYTR: shows a payroll transfer form and acts on it, or takes a new one for wages. */
import type { Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { ScreenMap } from '../../host/screen-map.ts';
import { amountOf, dollars, sharesOf, totalOf } from '../distributions.ts';
import { actOn, createForm, explanationIn, formOf, nextApproval, unresolved } from '../forms.ts';
import { type Notice, refuse } from '../messages.ts';
import { keyed, payLineOf, periodToChange, type Values } from '../periods.ts';
import { ACCOUNT_LENGTH, FORM_LINES, type Form, TEXT_LENGTH } from '../tables.ts';
import { drawFormLines } from './fans.ts';
import { drawEmployee, field, type OnlineFunction, type Panel, type Shown } from './panel.ts';

const HEADING = { code: 'PYTR', title: 'Payroll Transfer Form' };

function drawEntries(map: ScreenMap, values: Values): void {
  map.flow(3, [field('Form Action', 'action', 1, values), field('Document#', 'document', 6, values)]);
  map.flow(18, [field('Explanation', 'explanation', TEXT_LENGTH, values)]);
  map.flow(19, [field('Send copies to', 'copies', TEXT_LENGTH, values)]);
}

function drawForm(map: ScreenMap, db: Database, form: Form): void {
  const lines = db.rows(FORM_LINES, { FORM: form.FORM });
  const next = form.STATUS === 'PENDING' ? nextApproval(db, form)?.APPROVER : 'NONE';
  drawEmployee(map, db, form.SSN);
  map.put(4, 1, `Document Status: ${form.STATUS}  Next Approver: ${next}  From: ${form.ORIGIN} by ${form.AUTHOR}`);
  map.put(5, 1, `Budget to be used for Approval Routing: ${form.BUDGET}`);
  drawFormLines(map, 6, lines);
  map.put(16, 1, `Document Total: ${dollars(totalOf(lines.filter(({ AMOUNT }) => AMOUNT > 0n)))}`);
}

/** A form is acted on only once it has been seen: another number just shows that form. */
function existingForm(db: Database, number: string, notice?: Notice): Shown {
  const form = formOf(db, number);
  return {
    notice,
    values: { ...keyed(form), document: number, explanation: form.EXPLANATION, copies: form.COPIES },
    panel: {
      ...HEADING,
      legend: 'Actions: A-Approve  R-Reject  C-Cancel  M-Modify',
      keys: {
        ENTER(values, environment): Shown {
          const { document = '', action } = values;
          if (document !== number || !action) return existingForm(db, document);
          return existingForm(db, number, actOn(environment, formOf(db, number), values));
        },
      },
      draw(map, values): void {
        drawEntries(map, values);
        drawForm(map, db, form);
      },
    },
  };
}

function submitWages(values: Values, environment: Environment): Shown {
  const { db } = environment;
  const { sel = '', credit = '', debit = '', amount = '', copies = '' } = values;
  const period = periodToChange(db, values, ['DISTRIBUTED']);
  const source =
    sharesOf(db, payLineOf(db, period, sel)).find(({ ACCOUNT }) => ACCOUNT === credit) ?? refuse('NOT-CHARGED', credit);
  if (debit === credit) refuse('NO-CHANGE');
  const cents = amountOf(amount);
  if (cents === 0n || cents > source.AMOUNT) refuse('WAGE-AMOUNT', dollars(source.AMOUNT));
  const lines = [
    { ...source, AMOUNT: -cents },
    { ...source, ACCOUNT: debit, AMOUNT: cents },
  ].map(unresolved);
  const draft = { NUM: sel, ORIGIN: HEADING.code, EXPLANATION: explanationIn(values), COPIES: copies, lines };
  const number = createForm(environment, period, draft);
  return existingForm(db, number, ['FORM-CREATED', number]);
}

const BLANK_FORM: Panel = {
  ...HEADING,
  legend: '12-SUBMIT',
  keys: {
    PF12: submitWages,
    ENTER: (values, { db }) =>
      values.document ? existingForm(db, values.document) : { panel: BLANK_FORM, values, notice: ['ENTER-FORM'] },
  },
  draw(map, values): void {
    drawEntries(map, values);
    map.flow(6, [field('Pay Num', 'sel', 1, values), field('Amount', 'amount', 10, values)]);
    map.flow(7, [field('CR Account', 'credit', ACCOUNT_LENGTH, values)]);
    map.flow(8, [field('DB Account', 'debit', ACCOUNT_LENGTH, values)]);
  },
};

export const TRANSFER_FORM: OnlineFunction = {
  ...HEADING,
  open: () => ({ panel: BLANK_FORM, values: { sel: '1' }, notice: ['ENTER-FORM'] }),
};
