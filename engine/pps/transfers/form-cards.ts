/** Lines E1, E2 and E3 of form UPAY 646-2. Numbers fill their columns, with no point; a sign has its own column. */
import type { InputRecord } from '../../host/allocation.ts';
import type { Database } from '../../host/database.ts';
import { readFields } from '../../kit/cards.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { CENTS, one, RATE } from '../../kit/decimal.ts';
import { cardFields } from '../cards.ts';
import type { Findings } from '../edits/findings.ts';
import type { TransferEntry } from '../edits/transfer.ts';
import { PPPPER } from '../tables/edb.ts';
import { BENEFIT_NAMES } from '../tables/transfers.ts';
import { eachBenefit, totalBenefits } from './benefits.ts';

const KEY = { id: [1, 9], code: [10, 11] } as const;
const E1 = {
  ...KEY,
  page: [12, 16],
  line: [17, 18],
  from: [19, 31],
  title: [40, 43],
  periodEnd: [44, 49],
  dos: [50, 52],
  time: [53, 57],
  unit: [58, 58],
  rate: [59, 65],
  gross: [66, 73],
  appointmentCodes: [74, 76],
  month: [77, 80],
} as const;
const E2 = {
  ...KEY,
  retirementPlan: [19, 19],
  RETIREMENT: [20, 26],
  GSTR: [27, 33],
  OASDI_MED: [34, 40],
  HEALTH: [41, 47],
  UI_GSH: [48, 53],
  WORK_COMP: [54, 59],
  LIFE_UCDI: [60, 65],
  LEAVE: [66, 72],
  total: [73, 79],
} as const;
const E3 = {
  ...KEY,
  time: [19, 23],
  gross: [24, 31],
  to: [32, 44],
  reason: [47, 47],
  name: [48, 73],
  papers: [74, 79],
  lateReason: [80, 80],
} as const;

type Span = readonly [number, number];
type CardSet = [InputRecord, ...InputRecord[]];

export function cardKey({ text }: InputRecord): Record<keyof typeof KEY, string> {
  return readFields(KEY, text.toUpperCase());
}

/** An E1 or another employee starts a new set, so one lost card spoils one transfer only. */
export function cardSets(cards: readonly InputRecord[]): CardSet[] {
  const sets: CardSet[] = [];
  for (const card of cards) {
    const { id, code } = cardKey(card);
    const open = sets.at(-1);
    if (open && code !== 'E1' && id === cardKey(open[0]).id) open.push(card);
    else sets.push([card]);
  }
  return sets;
}

function punched(card: string, [first, last]: Span, findings: Findings): bigint {
  const text = card.padEnd(last).slice(first - 1, last);
  return /^(\d+| +)$/.test(text) ? BigInt(text) : (findings.refuse('36502') ?? 0n);
}

/** The span's last column is the sign. */
function signed(card: string, [first, last]: Span, findings: Findings): bigint {
  const amount = punched(card, [first, last - 1], findings);
  const sign = card[last - 1] ?? ' ';
  if (sign !== ' ' && sign !== '-') findings.refuse('36503');
  return sign === '-' ? -amount : amount;
}

function lastName(name: string): string {
  return name.toUpperCase().replace(/ *,.*/, '');
}

/** Reads a set, and makes the checks that only a form needs: that its lines agree with each other. */
export function readForm(db: Database, cards: CardSet, findings: Findings): TransferEntry | undefined {
  if (cards.map((card) => cardKey(card).code).join() !== 'E1,E2,E3') return findings.refuse('36501');
  const [first = '', second = '', third = ''] = cards.map(({ text }) => text);
  const [e1, e2, e3] = [
    cardFields(E1, first, findings),
    cardFields(E2, second, findings),
    cardFields(E3, third, findings),
  ];
  const [time, timeMoved] = [punched(first, E1.time, findings), punched(third, E3.time, findings)];
  const [gross, grossMoved] = [signed(first, E1.gross, findings), signed(third, E3.gross, findings)];
  const rate = punched(first, E1.rate, findings);
  const benefits = eachBenefit((name) => signed(second, E2[name], findings));
  const total = signed(second, E2.total, findings);
  const periodEnd = parseMmddyy(e1.periodEnd) ?? findings.refuse('36013');
  if (!periodEnd || findings.rejected) return undefined;
  if (timeMoved !== time) findings.refuse('36504');
  if (grossMoved !== gross) findings.refuse('36505');
  if (total !== totalBenefits(benefits)) findings.refuse('36506');
  const employee = db.find(PPPPER, { EMPLOYEE_ID: e1.id });
  if (employee && lastName(e3.name) !== lastName(employee.EMP_NAME)) findings.add('36507');
  const hourly = e1.unit === 'H';
  const twoPlaces = one(RATE - CENTS);
  return {
    ET_MO: e1.month,
    ET_PG: e1.page,
    ET_LN: e1.line,
    EMPLOYEE_ID: e1.id,
    FULL_ACCT_UNIT: e1.from,
    TITLE_CODE: e1.title,
    PERIOD_END_DATE: periodEnd,
    DOS_CODE: e1.dos,
    PAY_TIME: hourly ? time * twoPlaces : time,
    TIME_UNIT: e1.unit,
    PAY_RATE: hourly ? rate : rate * twoPlaces,
    GROSS: gross,
    TO_ACCT_UNIT: e3.to,
    REASON_CODE: e3.reason,
    PAPERS: e3.papers,
    LATE_REASON: e3.lateReason,
    keyedBenefits: e2.total || BENEFIT_NAMES.some((name) => e2[name]) ? benefits : undefined,
  };
}
