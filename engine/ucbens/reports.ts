import type { Step } from '../host/application.ts';
import { CENTS, printedDecimal } from '../kit/decimal.ts';
import { PRINT_FORMAT, Report, type ReportColumn } from '../kit/report.ts';

export const LOAN_COLUMN = { heading: 'LOAN NBR', width: 8 };
export const BORROWER_COLUMN = { heading: 'BORROWER', width: 26 };

export function moneyColumn(heading: string): ReportColumn {
  return { heading, width: 12, scale: CENTS };
}

export function figure(units: bigint, scale: number = CENTS): string {
  return printedDecimal(units, scale).trim();
}

/** `ddName` is also the report's id. */
export function loanReport(step: Step, ddName: string, title: string, columns: readonly ReportColumn[]): Report {
  const heading = { id: `${ddName}/${step.program}`, organisation: 'UCBENS 403(B) LOANS', title, runDate: step.today };
  return new Report(step.files.output(ddName, PRINT_FORMAT), heading, columns);
}
