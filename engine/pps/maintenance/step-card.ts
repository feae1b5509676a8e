import { dayBefore, parseMmddyy } from '../../kit/dates.ts';
import { cardFields } from '../cards.ts';
import { distributionEntry, editDistribution } from '../edits/distribution.ts';
import { appointmentNumberOf, PPPDIS } from '../tables/edb.ts';
import { PPPACT, PPPSTP } from '../tables/ranges.ts';
import { EMPLOYEE_CARD, type EmployeeCard, elementChanges } from './employee-card.ts';
import { changesBy } from './employee-record.ts';

const CARD = {
  ...EMPLOYEE_CARD,
  number: [14, 15],
  action: [17, 18],
  date: [20, 25],
  step: [27, 29],
  rate: [31, 40],
} as const;
const LAST_DIGITS = [...'12345678'];

/** Puts a distribution on a step. One that began earlier is split, so that past pay keeps its rate. */
export const stepCard: EmployeeCard = ({ db }, text, findings) => {
  const card = cardFields(CARD, text, findings);
  if (findings.rejected) return [];
  const EMPLOYEE_ID = card.id;
  const old = db.find(PPPDIS, { EMPLOYEE_ID, DIST_NUM: card.number }) ?? findings.refuse('08410');
  const date = parseMmddyy(card.date) ?? findings.refuse('08411');
  if (!db.find(PPPACT, { ACTION_CODE: card.action })) findings.refuse('08412');
  if (!/^(?!000)\d{3}$/.test(card.step)) findings.refuse('08413');
  if (old && date && (date < old.PAY_BEGIN_DATE || date > old.PAY_END_DATE)) findings.refuse('08414');
  if (!old || !date || findings.rejected) return [];

  const splits = date > old.PAY_BEGIN_DATE;
  const numbers = LAST_DIGITS.map((digit) => appointmentNumberOf(card.number).replace(/0$/, digit));
  const free = numbers.find((DIST_NUM) => !db.find(PPPDIS, { EMPLOYEE_ID, DIST_NUM }));
  const number = splits ? (free ?? findings.refuse('08415')) : card.number;
  const from = { ...old, PAY_BEGIN_DATE: date };
  const row =
    number &&
    editDistribution(db, EMPLOYEE_ID, { ...distributionEntry(from), number, rate: card.rate }, findings, from);
  if (!row) return [];

  const changes = changesBy(db, EMPLOYEE_ID, () => {
    if (splits) db.put(PPPDIS, { ...old, PAY_END_DATE: dayBefore(date) });
    db.put(PPPDIS, row);
  });
  const key = { EMPLOYEE_ID, DIST_NUM: row.DIST_NUM };
  const before = db.find(PPPSTP, key);
  const step = { ...key, STEP: card.step, ACTION_CODE: card.action, ACTION_DATE: date };
  db.put(PPPSTP, step);
  return [...changes, ...elementChanges(PPPSTP, `DIST ${row.DIST_NUM}`, before, step)];
};
