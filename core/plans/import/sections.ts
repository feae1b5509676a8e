/** Cuts a document into the stretches that each become a step. */
import type { Line } from './lines.ts';
import { isHeading, isInstruction, isLabel, jobOfHeading, jobOfItem, numberOf, wordsOf } from './shapes.ts';
import type { Table } from './tables.ts';

export interface Section {
  title: string;
  readonly lines: Line[];
  job?: string;
  table?: Table;
}

const PART_OF_A_JOB =
  /^(?:description|purpose|verification|(?:expected )?results?|inputs?|outputs?|notes?|\S+ report)$/i;

/** A caption or footnote under a table. */
function belongsUnder({ text }: Line, { columns: [first = ''] }: Table): boolean {
  const stem = (words: string): string => words.toLowerCase().replace(/s\b/g, '');
  return /^(?:table \d+\b.{0,60}$|\*+[^\s*])/i.test(text) || stem(text) === stem(first);
}

class Sections {
  readonly all: Section[] = [];
  /** The heading of the job whose section is open. */
  #jobHeading: Line | undefined;
  /** The open section holds nothing yet but headings, which then go with what follows. */
  #isBare = false;
  #number: string | undefined;

  addTable(table: Table): void {
    const last = this.all.at(-1);
    if (last && !last.table && !last.job) last.table = table;
    else this.all.push({ title: table.columns[0] || 'Checklist', lines: [], table });
    this.#jobHeading = undefined;
    this.#isBare = false;
  }

  addLine(line: Line, next: Line | undefined): void {
    const last = this.all.at(-1);
    const heading = isHeading(line, next);
    const number = numberOf(line);
    const job = jobOfHeading(line) ?? (this.#jobHeading ? undefined : jobOfItem(line));
    if (last?.table && belongsUnder(line, last.table)) last.lines.push(line);
    else if (last && !job && this.#jobHeading && !(heading && this.endsJob(line, this.#jobHeading)))
      last.lines.push(line);
    else if (!last || last.table || job || heading || number) {
      const isPartOfLast =
        this.#number !== undefined && number?.startsWith(`${this.#number}.`) && last?.lines.length === 1;
      const carried =
        last && !last.table && !last.job && (this.#isBare || isPartOfLast) ? this.all.pop()?.lines : undefined;
      this.all.push({ title: wordsOf(line), lines: [...(carried ?? []), line], job });
      this.#jobHeading = job && heading ? line : undefined;
      this.#isBare =
        heading &&
        (line.level !== undefined || !isInstruction(line) || /^(?:[A-Z]\S* ?|[a-z]{1,3} )+$/.test(line.text));
      this.#number = isLabel({ ...line, text: wordsOf(line) }) ? number : undefined;
    } else {
      last.lines.push(line);
      this.#isBare = false;
    }
  }

  private endsJob(heading: Line, job: Line): boolean {
    if (job.level !== undefined) return heading.level !== undefined && heading.level <= job.level;
    return !PART_OF_A_JOB.test(heading.text.trim());
  }
}

export function sectionsOf(parts: readonly (Line | Table)[]): Section[] {
  const sections = new Sections();
  for (const [at, part] of parts.entries()) {
    const next = parts[at + 1];
    if ('rows' in part) sections.addTable(part);
    else sections.addLine(part, next && 'rows' in next ? { text: '', bold: [], startsParagraph: true } : next);
  }
  return sections.all;
}
