import { RETURN_CODE, type Step } from '../host/application.ts';
import { CARD_WIDTH } from '../kit/cards.ts';
import { CENTS } from '../kit/decimal.ts';
import { PRINT_FORMAT, Report, type ReportColumn } from '../kit/report.ts';
import { type Findings, printedMessage } from './edits/findings.ts';

const AMOUNT_WIDTH = 14;

export const ID_COLUMN = { heading: 'EMPLOYEE ID', width: 11 };
export const NAME_COLUMN = { heading: 'NAME', width: 26 };
export const DOS_COLUMN = { heading: 'DOS', width: 3 };
export const CODE_COLUMN = { heading: 'TC', width: 2 };

export function amountColumn(heading: string, width: number = AMOUNT_WIDTH): ReportColumn {
  return { heading, width, scale: CENTS };
}

interface ReportDefinition {
  /** Also the DD name that it is written to. */
  readonly id: string;
  readonly title: string;
  readonly columns: readonly ReportColumn[];
}

export function openReport(step: Step, { id, title, columns }: ReportDefinition, subtitle?: string): Report {
  const heading = {
    id: `${id}/${step.program}`,
    organisation: 'GREENBAR REFERENCE CAMPUS',
    title,
    subtitle,
    runDate: step.today,
  };
  return new Report(step.files.output(id, PRINT_FORMAT), heading, columns);
}

/** Lists each transaction with its result and messages. The definition's columns are those that identify one. */
export class EditReport {
  readonly report: Report;
  private read = 0;
  private rejected = 0;
  private warned = 0;

  constructor(step: Step, definition: ReportDefinition, subtitle?: string) {
    const columns = [
      { heading: 'RECORD', width: 6 },
      ...definition.columns,
      { heading: 'RESULT', width: 13 },
      { heading: 'TRANSACTION OR MESSAGE', width: CARD_WIDTH },
    ];
    this.report = openReport(step, { ...definition, columns }, subtitle);
  }

  list({ number, text }: { number: number; text: string }, keys: readonly string[], findings: Findings): void {
    const start = [String(number).padStart(6, '0'), ...keys];
    this.report.row([...start, findings.rejected ? 'REJECTED' : 'ACCEPTED', text]);
    for (const message of findings.messages)
      this.report.row([...start, message.severity.batch, printedMessage(message)]);
    this.read++;
    if (findings.rejected) this.rejected++;
    else if (findings.messages.length > 0) this.warned++;
  }

  /** Prints the counts, and gives the step's return code. */
  finish(step: Step): number {
    this.report.figures([
      ['TOTAL TRANSACTIONS READ', this.read],
      ['TOTAL TRANSACTIONS ACCEPTED', this.read - this.rejected],
      ['TOTAL TRANSACTIONS REJECTED', this.rejected],
      ['TOTAL ACCEPTED WITH WARNINGS', this.warned],
    ]);
    step.log(`TRANSACTIONS READ ${this.read}, REJECTED ${this.rejected}`);
    return this.rejected + this.warned > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
  }
}
