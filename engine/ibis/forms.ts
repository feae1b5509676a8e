/** Payroll transfer forms: their routing, and what each action does to one. */
import type { Environment } from '../host/application.ts';
import type { Database } from '../host/database.ts';
import type { RowOf } from '../host/tables.ts';
import { kindOf, netted, sharesOf, storeShares } from './distributions.ts';
import { type Notice, refuse } from './messages.ts';
import { controlOf, employeeOf, keyOf, payLineOf, type Values } from './periods.ts';
import { APPROVALS, FORM_LINES, FORMS, type Form, type FormLine, type Period, ROUTES, type Share } from './tables.ts';

const DAY_MS = 86_400_000;

type Approval = RowOf<typeof APPROVALS>;

export interface Draft extends Pick<Form, 'NUM' | 'ORIGIN' | 'EXPLANATION' | 'COPIES'> {
  readonly lines: readonly FormLine[];
}

export function unresolved(share: Share): FormLine {
  return { ...share, CENTER: '', TIEBACK: '', DETAIL: '' };
}

export function explanationIn({ explanation }: Values): string {
  return explanation || refuse('NO-EXPLANATION');
}

export function routeOf(db: Database, period: Period): { budget: string; approvers: string[] } {
  const budget = employeeOf(db, period.SSN).HOME_BUDGET;
  const approvers = db.rows(ROUTES, { BUDGET: budget }).map(({ APPROVER }) => APPROVER);
  return approvers.length > 0 ? { budget, approvers } : refuse('NO-ROUTE', budget);
}

/** Gives the new form's number. */
export function createForm({ db, user, today }: Environment, period: Period, { lines, ...draft }: Draft): string {
  const { FIRST_FORM, FEDERAL_DAYS, CENTRAL_DESK } = controlOf(db);
  const { budget, approvers } = routeOf(db, period);
  const kinds = lines.map(({ ACCOUNT }) => kindOf(db, ACCOUNT));
  const daysSincePay = (Date.parse(today) - Date.parse(period.PAY_DATE)) / DAY_MS;
  if (kinds.includes('FEDERAL') && daysSincePay > Number(FEDERAL_DAYS)) approvers.push(CENTRAL_DESK);
  const last = db.rows(FORMS).at(-1);
  const FORM = last ? String(Number(last.FORM) + 1).padStart(last.FORM.length, '0') : FIRST_FORM;
  db.put(FORMS, { ...draft, ...keyOf(period), FORM, STATUS: 'PENDING', AUTHOR: user, CREATED: today, BUDGET: budget });
  for (const line of lines) db.put(FORM_LINES, { ...line, FORM });
  for (const [index, APPROVER] of approvers.entries())
    db.put(APPROVALS, { FORM, SEQ: String(index + 1).padStart(2, '0'), APPROVER, APPROVED: '' });
  return FORM;
}

export function formOf(db: Database, number: string): Form {
  return db.find(FORMS, { FORM: number }) ?? refuse('NO-FORM', number);
}

export function nextApproval(db: Database, { FORM }: Form): Approval | undefined {
  return db.find(APPROVALS, { FORM, APPROVED: '' });
}

function turnOf({ db, user }: Environment, form: Form): Approval {
  const next = nextApproval(db, form);
  return next?.APPROVER === user ? next : refuse('NOT-APPROVER', user, form.FORM);
}

function requireAuthor({ user }: Environment, form: Form): void {
  if (form.AUTHOR !== user) refuse('NOT-AUTHOR', form.AUTHOR, form.FORM);
}

function close(db: Database, form: Form, STATUS: string): Notice {
  db.put(FORMS, { ...form, STATUS });
  return ['FORM-CLOSED', form.FORM, STATUS];
}

function approve(environment: Environment, form: Form): Notice {
  const { db, today } = environment;
  const pay = payLineOf(db, form, form.NUM);
  db.put(APPROVALS, { ...turnOf(environment, form), APPROVED: today });
  const next = nextApproval(db, form);
  if (next) return ['FORM-ROUTED', form.FORM, next.APPROVER];
  storeShares(db, pay, netted([...sharesOf(db, pay), ...db.rows(FORM_LINES, { FORM: form.FORM })]));
  return close(db, form, 'PROCESSED');
}

function withdraw(environment: Environment, form: Form, status: string, authorise: typeof requireAuthor): Notice {
  if (form.ORIGIN === 'UPET') refuse('FROM-UPET', status);
  authorise(environment, form);
  return close(environment.db, form, status);
}

function modify(environment: Environment, form: Form, values: Values): Notice {
  requireAuthor(environment, form);
  environment.db.put(FORMS, { ...form, EXPLANATION: explanationIn(values), COPIES: values.copies ?? '' });
  return ['UPDATED'];
}

export function actOn(environment: Environment, form: Form, values: Values): Notice {
  if (form.STATUS !== 'PENDING') refuse('NOT-PENDING', form.FORM, form.STATUS);
  switch (values.action) {
    case 'A':
      return approve(environment, form);
    case 'R':
      return withdraw(environment, form, 'REJECTED', turnOf);
    case 'C':
      return withdraw(environment, form, 'CANCELLED', requireAuthor);
    case 'M':
      return modify(environment, form, values);
    default:
      return refuse('BAD-ACTION');
  }
}
