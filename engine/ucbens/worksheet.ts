/** What a person may do to a work item. A refusal is a message's code, and stores nothing. */
import type { Environment, Input } from '../host/application.ts';
import { longDate, parseDate } from '../kit/dates.ts';
import { failedEdits } from './edits.ts';
import { QUEUES, route, save } from './queues.ts';
import { required, UCBCKW, UCBMSG, UCBUSR, type WorkItem } from './tables.ts';

type Values = Input['values'];

interface Revision {
  readonly item: WorkItem;
  readonly events: readonly string[];
}

/** An override was given for these as they stood, so a change to one withdraws it. */
const LOAN_FIELDS = ['AMOUNT', 'TERM', 'FUND_1', 'AMOUNT_1', 'FUND_2', 'AMOUNT_2', 'CHECK_DATE'] as const;
const NEEDS_CLEAN_EDITS = ['AUDIT', 'COMMIT'];

export function mayWork({ db, user }: Environment, { QUEUE }: WorkItem): boolean {
  return required(db, UCBUSR, { USER_ID: user }).ROLE === QUEUES.get(QUEUE)?.role;
}

function corrected(environment: Environment, old: WorkItem, values: Values): Revision | string {
  const { db } = environment;
  const { PRIORITY = '', override = '' } = values;
  const CHECK_DATE = parseDate(values.CHECK_DATE ?? '') ?? '';
  if (!db.find(UCBCKW, { CHECK_DATE })) return 'S04';
  if (PRIORITY !== 'Y' && PRIORITY !== 'N') return 'S05';
  const keyed: Values = { ...values, CHECK_DATE };
  const item = { ...old, PRIORITY };
  const events = PRIORITY === old.PRIORITY ? [] : [`PRIORITY SET TO ${PRIORITY}`];
  for (const field of LOAN_FIELDS.filter((name) => keyed[name] !== old[name])) {
    item[field] = keyed[field] ?? '';
    item.OVERRIDES = '';
    events.push(`${field.replace('_', ' ')} CHANGED FROM ${old[field] || 'BLANK'}`);
  }
  if (override === '') return { item, events };
  if (!failedEdits(environment, item).includes(override)) return 'S06';
  if (required(db, UCBMSG, { CODE: override }).MAY_OVERRIDE === 'N') return 'S07';
  item.OVERRIDES = `${item.OVERRIDES} ${override}`.trim();
  return { item, events: [...events, `${override} OVERRIDDEN`] };
}

function revised(environment: Environment, item: WorkItem, values: Values): Revision | string {
  if (item.QUEUE === 'EDIT') return corrected(environment, item, values);
  if (!values.signed) return { item, events: [] };
  if (values.signed !== 'Y' || item.NOTE !== 'SENT') return 'S12';
  return { item: { ...item, NOTE: 'SIGNED' }, events: ['SIGNED NOTE RECEIVED'] };
}

/** Stores the changes, the comment and the routing together. Gives the code of a refusal, if there is one. */
export function applyWorksheet(environment: Environment, old: WorkItem, values: Values): string | undefined {
  if (!mayWork(environment, old)) return 'S03';
  const revision = revised(environment, old, values);
  if (typeof revision === 'string') return revision;
  const { to = '', comment = '', callUp = '' } = values;
  const { item } = revision;
  const events = [...revision.events, comment].filter(Boolean);
  if (to && !QUEUES.get(old.QUEUE)?.routes.includes(to)) return 'S08';
  if (NEEDS_CLEAN_EDITS.includes(to) && failedEdits(environment, item).length > 0) return 'S09';
  if (old.QUEUE === 'AUDIT' && to === 'EDIT' && !comment) return 'S10';
  if (to === 'CALLUP') {
    const CALLUP_DATE = parseDate(callUp) ?? '';
    if (CALLUP_DATE <= environment.today) return 'S11';
    route(environment, { ...item, CALLUP_DATE }, to, ...events, `CALL UP ON ${longDate(CALLUP_DATE)}`);
  } else if (callUp) return 'S11';
  else if (to) route(environment, item, to, ...events);
  else save(environment, item, ...events);
  return undefined;
}
