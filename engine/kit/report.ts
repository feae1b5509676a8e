import { longDate, shortDate } from './dates.ts';
import { printedDecimal } from './decimal.ts';

export const PRINT_FORMAT = { recfm: 'FBA', lrecl: 133 } as const;
const WIDTH = PRINT_FORMAT.lrecl - 1;
const LINES_PER_PAGE = 60;
const GAP = '  ';
const FIGURE_LABEL_WIDTH = 40;
const FIGURE_WIDTH = 18;

export interface ReportColumn {
  readonly heading: string;
  readonly width: number;
  /** Makes it a column of numbers, set to the right with a trailing minus. */
  readonly scale?: number;
}

export type Cell = string | bigint;

interface ReportHeading {
  /** Such as `PPP0410/PPP004`. */
  readonly id: string;
  readonly organisation: string;
  readonly title: string;
  readonly subtitle?: string;
  readonly runDate: string;
}

function spread(left: string, middle: string, right: string): string {
  const start = Math.floor((WIDTH - middle.length) / 2);
  return (left.padEnd(start) + middle).padEnd(WIDTH - right.length) + right;
}

/** Text is cut to its column. A number never is: one too wide pushes the rest of its line along. */
function formatCell(cell: Cell, { width, scale }: ReportColumn): string {
  if (typeof cell === 'bigint') return printedDecimal(cell, scale ?? 0).padStart(width);
  return scale === undefined ? cell.slice(0, width).padEnd(width) : `${cell} `.padStart(width);
}

export function periodEnding(date: string): string {
  return `PERIOD END ${longDate(date)}`;
}

/** A paged print report with ASA carriage control. */
export class Report {
  private page = 0;
  private linesUsed = LINES_PER_PAGE;
  private gapWanted = false;
  private readonly write: (line: string) => void;
  private readonly heading: ReportHeading;
  private columns: readonly ReportColumn[];

  constructor(write: (line: string) => void, heading: ReportHeading, columns: readonly ReportColumn[]) {
    this.write = write;
    this.heading = heading;
    this.columns = columns;
  }

  row(cells: readonly Cell[]): void {
    this.line(this.format(cells));
  }

  /** Control totals, one a line: a count, or an amount with its scale. */
  figures(figures: readonly (readonly [label: string, value: number | bigint, scale?: number])[]): void {
    this.gap();
    for (const [label, value, scale = 0] of figures) {
      this.line(label.padEnd(FIGURE_LABEL_WIDTH) + printedDecimal(BigInt(value), scale).padStart(FIGURE_WIDTH));
    }
  }

  /** Starts another table, with its own column headings. */
  table(columns: readonly ReportColumn[]): void {
    this.columns = columns;
    const headingAndFirstRow = 4;
    if (this.linesUsed + headingAndFirstRow > LINES_PER_PAGE) this.linesUsed = LINES_PER_PAGE;
    else this.columnHeadings();
  }

  gap(): void {
    this.gapWanted = true;
  }

  line(text: string): void {
    if (this.linesUsed + (this.gapWanted ? 2 : 1) > LINES_PER_PAGE) this.newPage();
    this.print(this.gapWanted ? '0' : ' ', text);
  }

  private format(cells: readonly Cell[]): string {
    return this.columns.map((column, index) => formatCell(cells[index] ?? '', column)).join(GAP);
  }

  private print(control: string, text: string): void {
    const printable = text.trimEnd().replace(/\p{Cc}/gu, '.');
    for (let start = 0; start === 0 || start < printable.length; start += WIDTH) {
      this.write((start === 0 ? control : ' ') + printable.slice(start, start + WIDTH));
      this.linesUsed += start === 0 && control === '0' ? 2 : 1;
    }
    this.gapWanted = false;
  }

  private newPage(): void {
    const { id, organisation, title, subtitle, runDate } = this.heading;
    this.page++;
    this.linesUsed = 0;
    this.print('1', spread(id, organisation, `PAGE NO. ${String(this.page).padStart(8)}`));
    this.print(' ', spread('', title, `RUN DATE ${shortDate(runDate)}`));
    if (subtitle !== undefined) this.print(' ', spread('', subtitle, ''));
    this.gap();
    this.columnHeadings();
  }

  private columnHeadings(): void {
    if (this.columns.length === 0) return;
    this.print('0', this.format(this.columns.map(({ heading }) => heading)));
    this.print(' ', this.columns.map(({ width }) => '-'.repeat(width)).join(GAP));
  }
}
