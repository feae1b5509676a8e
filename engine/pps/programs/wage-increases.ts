import type { Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { longDate } from '../../kit/dates.ts';
import { CENTS, divideHalfUp, one, RATE } from '../../kit/decimal.ts';
import { sortedBy } from '../../kit/order.ts';
import type { Cell } from '../../kit/report.ts';
import { readCards } from '../cards.ts';
import { type Adjustment, editAdjustment, editSequence } from '../edits/adjustment.ts';
import { Findings } from '../edits/findings.ts';
import { EditReport } from '../reports.ts';
import { writeTabFile } from '../tab-files.ts';

const FORMAT = { recfm: 'FB', lrecl: 161 };
const COLUMNS = [
  { heading: 'EMPLOYEE ID' },
  { heading: 'NAME' },
  { heading: 'DIST' },
  { heading: 'TITLE' },
  { heading: 'TITLE NAME' },
  { heading: 'OLD RATE', scale: RATE },
  { heading: 'RANGE DATE' },
  { heading: 'RANGE INCREASE', scale: RATE },
  { heading: 'ATB DATE' },
  { heading: 'ATB INCREASE', scale: RATE },
  { heading: 'NEW RATE', scale: RATE },
  { heading: 'PERCENT', scale: CENTS },
];
const REPORT = { id: 'POT1708R', title: 'SX WAGE INCREASE CONTROL REPORT', columns: [{ heading: 'FILE', width: 8 }] };

/** By employee and distribution. */
type Adjustments = ReadonlyMap<string, Adjustment>;

function readFile(step: Step, edits: EditReport, ddName: string, earlier: Adjustments = new Map()): Adjustments {
  const accepted = new Map<string, Adjustment>();
  for (const record of readCards(step, ddName)) {
    const findings = new Findings(step.db);
    const adjustment = editAdjustment(step.db, record.text, findings);
    if (adjustment) {
      const key = adjustment.id + adjustment.distribution;
      const before = earlier.get(key);
      if (accepted.has(key)) findings.refuse('17006');
      if (before) editSequence(before, adjustment, findings);
      if (!findings.rejected) accepted.set(key, adjustment);
    }
    edits.list(record, [ddName], findings);
  }
  return accepted;
}

function raiseCells(raise: Adjustment | undefined): Cell[] {
  return raise ? [longDate(raise.effective), raise.newRate - raise.oldRate] : ['', ''];
}

function mergedCells(first: Adjustment, range: Adjustment | undefined, atb: Adjustment | undefined): Cell[] {
  const { newRate } = atb ?? first;
  const percent = divideHalfUp((newRate - first.oldRate) * 100n * one(CENTS), first.oldRate);
  return [
    first.id,
    first.name,
    first.distribution,
    first.title,
    first.titleName,
    first.oldRate,
    ...raiseCells(range),
    ...raiseCells(atb),
    newRate,
    percent,
  ];
}

/** Merges the range and across-the-board (ATB) adjustment files into one record for each distribution. */
export function wageIncreaseReport(step: Step): number {
  if (['RANGEADJ', 'ATBADJ'].every((ddName) => readCards(step, ddName).length === 0)) {
    throw new DataError('RANGEADJ AND ATBADJ ARE BOTH EMPTY. NAME THE TWO ADJUSTMENT FILES');
  }
  const edits = new EditReport(step, REPORT);
  const range = readFile(step, edits, 'RANGEADJ');
  const atb = readFile(step, edits, 'ATBADJ', range);
  const firstRaises = sortedBy([...new Map([...atb, ...range])], ([key]) => [key]);
  const rows = firstRaises.map(([key, first]) => mergedCells(first, range.get(key), atb.get(key)));
  writeTabFile(step, 'POT1708E', COLUMNS, rows, FORMAT);
  edits.report.figures([
    ['RANGE ADJUSTMENTS USED', range.size],
    ['ATB ADJUSTMENTS USED', atb.size],
    ['DISTRIBUTIONS WRITTEN', firstRaises.length],
  ]);
  return edits.finish(step);
}
