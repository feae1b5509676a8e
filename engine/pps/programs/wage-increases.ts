import type { Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { longDate } from '../../kit/dates.ts';
import { CENTS, divideHalfUp, one, plainDecimal, RATE } from '../../kit/decimal.ts';
import { readCards } from '../cards.ts';
import { type Adjustment, editAdjustment, editSequence } from '../edits/adjustment.ts';
import { Findings } from '../edits/findings.ts';
import { EditReport } from '../reports.ts';

const FORMAT = { recfm: 'FB', lrecl: 161 };
const HEADINGS = [
  'EMPLOYEE ID',
  'NAME',
  'DIST',
  'TITLE',
  'TITLE NAME',
  'OLD RATE',
  'RANGE DATE',
  'RANGE INCREASE',
  'ATB DATE',
  'ATB INCREASE',
  'NEW RATE',
  'PERCENT',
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

/** The file is opened in spreadsheets, where a name must neither split its cell nor run as a formula. */
function textCell(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/^(?= *[-=+@"])/, "'");
}

function raiseCells(raise: Adjustment | undefined): string[] {
  return raise ? [longDate(raise.effective), plainDecimal(raise.newRate - raise.oldRate, RATE)] : ['', ''];
}

function mergedCells(first: Adjustment, range: Adjustment | undefined, atb: Adjustment | undefined): string[] {
  const { newRate } = atb ?? first;
  const percent = divideHalfUp((newRate - first.oldRate) * 100n * one(CENTS), first.oldRate);
  return [
    first.id,
    textCell(first.name),
    first.distribution,
    first.title,
    textCell(first.titleName),
    plainDecimal(first.oldRate, RATE),
    ...raiseCells(range),
    ...raiseCells(atb),
    plainDecimal(newRate, RATE),
    plainDecimal(percent, CENTS),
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
  const firstRaises = [...new Map([...atb, ...range])].sort(([a], [b]) => a.localeCompare(b));
  const write = step.files.output('POT1708E', FORMAT);
  write(HEADINGS.join('\t'));
  for (const [key, first] of firstRaises) write(mergedCells(first, range.get(key), atb.get(key)).join('\t'));
  edits.report.figures([
    ['RANGE ADJUSTMENTS USED', range.size],
    ['ATB ADJUSTMENTS USED', atb.size],
    ['DISTRIBUTIONS WRITTEN', firstRaises.length],
  ]);
  return edits.finish(step);
}
