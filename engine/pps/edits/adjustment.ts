import type { Database } from '../../host/database.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { cardFields } from '../cards.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { PPPDIS, PPPPER } from '../tables/edb.ts';
import type { Findings } from './findings.ts';

const SERVICE_UNIT = 'SX';
const LAYOUT = {
  id: [1, 9],
  distribution: [11, 12],
  title: [14, 17],
  effective: [19, 24],
  oldRate: [26, 35],
  newRate: [37, 46],
} as const;

/** One raise of one distribution's pay rate. */
export interface Adjustment {
  readonly id: string;
  readonly name: string;
  readonly distribution: string;
  readonly title: string;
  readonly titleName: string;
  readonly effective: string;
  readonly oldRate: bigint;
  readonly newRate: bigint;
}

function positiveRate(text: string, findings: Findings): bigint | undefined {
  const rate = PPPDIS.columns.DIST_PAYRATE.parse(text);
  return rate !== undefined && rate > 0n ? rate : findings.refuse('17004');
}

/** Undefined if a field cannot be used. */
export function editAdjustment(db: Database, record: string, findings: Findings): Adjustment | undefined {
  const fields = cardFields(LAYOUT, record, findings);
  const employee = db.find(PPPPER, { EMPLOYEE_ID: fields.id }) ?? findings.refuse('08002');
  const distribution = PPPDIS.columns.DIST_NUM.parse(fields.distribution) ?? findings.refuse('17001');
  const title =
    db.find(PPPTCI, { TCI_TITLE_CODE: fields.title, TCI_UNIT_CODE: SERVICE_UNIT }) ?? findings.refuse('17002');
  const effective = parseMmddyy(fields.effective) ?? findings.refuse('17003');
  const [oldRate, newRate] = [positiveRate(fields.oldRate, findings), positiveRate(fields.newRate, findings)];
  if (!employee || !distribution || !title || !effective || !oldRate || !newRate) return undefined;
  if (newRate <= oldRate) return findings.refuse('17005');
  return {
    id: fields.id,
    name: employee.EMP_NAME,
    distribution,
    title: fields.title,
    titleName: title.TCI_TITLE_NAME,
    effective,
    oldRate,
    newRate,
  };
}

/** The across-the-board raise is given on top of the range adjustment, so it must start where that ends. */
export function editSequence(range: Adjustment, acrossTheBoard: Adjustment, findings: Findings): void {
  if (acrossTheBoard.oldRate !== range.newRate) findings.refuse('17007');
  if (acrossTheBoard.title !== range.title) findings.refuse('17008');
  if (acrossTheBoard.effective < range.effective) findings.refuse('17009');
}
