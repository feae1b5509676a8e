import type { Environment } from '../../host/application.ts';
import type { Row, RowOf } from '../../host/tables.ts';
import { parseMmddyyyy } from '../../kit/dates.ts';
import { cardFields } from '../cards.ts';
import type { Findings } from '../edits/findings.ts';
import { editTitleKey, type TitleKey } from '../edits/title-key.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { PPPMCT } from '../tables/mass-changes.ts';
import { PPPTDF, PPPTRR, PPPTSB, PPPTSL } from '../tables/titles.ts';
import { CONTROL_CARD } from './control-table.ts';
import { maintain } from './table-entry.ts';

const TITLE_CARD = { ...CONTROL_CARD, type: [4, 5], title: [7, 10] } as const;
export const SET_CARD = { ...TITLE_CARD, subLocation: [11, 12], representation: [13, 15], date: [16, 23] } as const;
const BASIS_CARD = { ...SET_CARD, end: [24, 31], rateType: [32, 36], plan: [37, 40] } as const;

type CardHandler = (environment: Environment, text: string, findings: Findings) => void;

/** Every column punched, with the decimal point implied. */
function cents(width: number): (text: string) => bigint | undefined {
  return (text) => (text.length === width && !/\D/.test(text) ? BigInt(text) : undefined);
}

/** A change of unit also makes a mass change transaction. */
const title: CardHandler = (environment, text, findings) => {
  const { db, today } = environment;
  const card = cardFields({ ...TITLE_CARD, unit: [12, 13], name: [15, 44] }, text, findings);
  if (!/^\d{4}$/.test(card.title)) findings.refuse('01325');
  const fields = {
    TCI_UNIT_CODE: [card.unit, '01326', (unit: string) => /^[A-Z0-9]{2}$/.exec(unit)?.[0]],
    TCI_TITLE_NAME: [card.name, '01327'],
  } as const;
  const inUse = db.find(PPPTSL, { TITLE_CODE: card.title }) !== undefined;
  const key = { TCI_TITLE_CODE: card.title };
  const old = db.find(PPPTCI, key);
  maintain(environment, PPPTCI, { action: card.action, key, fields, inUse }, findings);
  const now = db.find(PPPTCI, key);
  if (now === undefined) db.remove(PPPMCT, { TITLE_CODE: card.title });
  else if (old !== undefined && old.TCI_UNIT_CODE !== now.TCI_UNIT_CODE) {
    db.put(PPPMCT, {
      TITLE_CODE: card.title,
      OLD_UNIT: old.TCI_UNIT_CODE,
      NEW_UNIT: now.TCI_UNIT_CODE,
      CHANGED: today,
    });
  }
};

const subLocation: CardHandler = (environment, text, findings) => {
  const card = cardFields({ ...SET_CARD, onCall: [25, 25], overtime: [26, 26], unit: [27, 27] }, text, findings);
  const key = editTitleKey(environment.db, card, findings);
  if (key === undefined) return;
  const fields = {
    ON_CALL: [card.onCall, '01332'],
    OVERTIME: [card.overtime, '01332'],
    RATE_UNIT: [card.unit, '01332'],
  } as const;
  const inUse = environment.db.find(PPPTSB, key) !== undefined;
  maintain(environment, PPPTSL, { action: card.action, key, fields, inUse }, findings);
};

const salaryBasis: CardHandler = (environment, text, findings) => {
  const { db } = environment;
  const card = cardFields({ ...BASIS_CARD, grade: [42, 43], count: [44, 45], adjusted: [47, 47] }, text, findings);
  const key = editTitleKey(db, card, findings);
  if (key === undefined) return;
  if (db.find(PPPTSL, key) === undefined) findings.refuse('01333');
  const fields = {
    END_DATE: [card.end, '01334', parseMmddyyyy],
    RATE_TYPE: [card.rateType, '01335'],
    PAY_PLAN: [card.plan, '01335'],
    GRADE: [card.grade, '01336'],
    RATE_COUNT: [card.count, '01336'],
    RANGE_ADJUSTED: [card.adjusted, '01336'],
  } as const;
  const rates = db.rows(PPPTRR, key);
  const check = ({ END_DATE, RATE_COUNT }: Row): void => {
    if (String(END_DATE) < key.EFFECTIVE_DATE) findings.refuse('01334');
    if (rates.some(({ RATE_NUMBER }) => Number(RATE_NUMBER) > Number(RATE_COUNT))) findings.refuse('01338');
  };
  const inUse = rates.length > 0 || db.find(PPPTDF, key) !== undefined;
  maintain(environment, PPPTSB, { action: card.action, key, fields, inUse, check }, findings);
};

interface AmountCard {
  readonly card: Record<'action' | 'code' | 'amount', string>;
  readonly key: TitleKey;
  readonly basis: RowOf<typeof PPPTSB>;
}

/** Reads a card that hangs from a salary basis, whose end date, type and plan it repeats. */
function amountCard({ db }: Environment, text: string, lastColumn: number, findings: Findings): AmountCard | undefined {
  const card = cardFields({ ...BASIS_CARD, code: [42, 44], amount: [45, lastColumn] }, text, findings);
  const key = editTitleKey(db, card, findings);
  if (key === undefined) return undefined;
  const repeated = { END_DATE: parseMmddyyyy(card.end), RATE_TYPE: card.rateType, PAY_PLAN: card.plan };
  const basis = db.find(PPPTSB, { ...key, ...repeated });
  return basis === undefined ? findings.refuse('01337') : { card, key, basis };
}

const rate: CardHandler = (environment, text, findings) => {
  const read = amountCard(environment, text, 54, findings);
  if (read === undefined) return;
  const { action, code, amount } = read.card;
  if (!/^(?!000)\d{3}$/.test(code) || Number(code) > Number(read.basis.RATE_COUNT)) findings.refuse('01338');
  const key = { ...read.key, RATE_NUMBER: code };
  maintain(environment, PPPTRR, { action, key, fields: { RATE: [amount, '01339', cents(10)] } }, findings);
};

const differential: CardHandler = (environment, text, findings) => {
  const read = amountCard(environment, text, 53, findings);
  if (read === undefined) return;
  const { action, code, amount } = read.card;
  if (!/^[A-Z]{3}$/.test(code)) findings.refuse('01341');
  const key = { ...read.key, DIFFERENTIAL: code };
  maintain(environment, PPPTDF, { action, key, fields: { AMOUNT: [amount, '01339', cents(9)] } }, findings);
};

export const TITLE_TYPE = '11';

/** By the type in columns 4 and 5. */
export const TITLE_CARDS: ReadonlyMap<string, CardHandler> = new Map([
  [TITLE_TYPE, title],
  ['31', subLocation],
  ['52', salaryBasis],
  ['53', rate],
  ['54', differential],
]);
