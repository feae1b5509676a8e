import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { RowOf } from '../../host/tables.ts';
import { longDate } from '../../kit/dates.ts';
import { cardFields, readCards } from '../cards.ts';
import { Findings, printedMessage } from '../edits/findings.ts';
import { editTitleKey, type TitleKey } from '../edits/title-key.ts';
import { amountColumn, openReport } from '../reports.ts';
import { ANYWHERE, PPPTRR, PPPTSB } from '../tables/titles.ts';

const REQUEST = { title: [1, 4], subLocation: [6, 7], representation: [9, 11], date: [13, 20] } as const;

const REPORT = {
  id: 'PPTCT01',
  title: 'MERIT RATE LOOK-UP',
  columns: [
    { heading: 'REQUEST', width: 20 },
    { heading: 'FOUND', width: 5 },
    { heading: 'EFFECTIVE', width: 10 },
    { heading: 'NO', width: 3 },
    amountColumn('RATE'),
    { heading: 'MESSAGE', width: 70 },
  ],
};

type Rate = RowOf<typeof PPPTRR>;

/** The rates of the newest merit basis that is in force on the request's date. */
function ratesAt(db: Database, { EFFECTIVE_DATE: day, ...place }: TitleKey): Rate[] {
  const basis = db
    .rows(PPPTSB, { ...place, RATE_TYPE: 'MERIT' })
    .findLast(({ EFFECTIVE_DATE, END_DATE }) => EFFECTIVE_DATE <= day && day <= END_DATE);
  return basis === undefined ? [] : db.rows(PPPTRR, { ...place, EFFECTIVE_DATE: basis.EFFECTIVE_DATE });
}

function meritRates(db: Database, request: TitleKey): Rate[] {
  const own = ratesAt(db, request);
  return own.length > 0 ? own : ratesAt(db, { ...request, SUB_LOCATION: ANYWHERE });
}

/** Answers each request in CARDIN with a title's merit rates. */
export function pptctutl(step: Step): number {
  const report = openReport(step, REPORT);
  const cards = readCards(step, 'CARDIN');
  let unanswered = 0;
  for (const { text } of cards) {
    const findings = new Findings(step.db);
    const request = editTitleKey(step.db, cardFields(REQUEST, text, findings), findings);
    const rates = request === undefined ? [] : meritRates(step.db, request);
    if (request !== undefined && rates.length === 0) findings.refuse('01342');
    for (const rate of rates)
      report.row([text, rate.SUB_LOCATION, longDate(rate.EFFECTIVE_DATE), rate.RATE_NUMBER, rate.RATE]);
    for (const message of findings.messages) report.row([text, '', '', '', '', printedMessage(message)]);
    if (findings.rejected) unanswered++;
  }
  report.figures([
    ['TOTAL REQUESTS READ', cards.length],
    ['TOTAL WITHOUT RATES', unanswered],
  ]);
  return unanswered > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}
