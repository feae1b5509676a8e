import type { Step } from '../../host/application.ts';
import type { Report } from '../../kit/report.ts';
import { ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';
import type { ElementChange } from './employee-card.ts';

const CHANGE_FILE = { recfm: 'FB', lrecl: 120 };
const CHANGE_REPORT = {
  id: 'PPP1800',
  title: 'EDB CHANGE REGISTER',
  columns: [
    ID_COLUMN,
    NAME_COLUMN,
    { heading: 'SEGMENT', width: 8 },
    { heading: 'DATA ELEMENT', width: 20 },
    { heading: 'OLD VALUE', width: 26 },
    { heading: 'NEW VALUE', width: 26 },
  ],
};

/** Prints changes to employees, and writes them to the employee change file if the step has an ECF. */
export class ChangeRegister {
  private readonly step: Step;
  private readonly report: Report;
  private readonly write: ((record: string) => void) | undefined;
  private readonly updated = new Set<string>();

  constructor(step: Step) {
    this.step = step;
    this.report = openReport(step, CHANGE_REPORT);
    this.write = step.files.has('ECF') ? step.files.output('ECF', CHANGE_FILE) : undefined;
  }

  list(id: string, changes: readonly ElementChange[]): void {
    const name = this.step.db.find(PPPPER, { EMPLOYEE_ID: id })?.EMP_NAME ?? '';
    for (const { segment, element, before, after } of changes) {
      this.report.row([id, name, segment, element, before, after]);
      this.write?.([id, segment.padEnd(8), element.padEnd(20), before.padEnd(30), after].join(' '));
      this.updated.add(id);
    }
  }

  finish(): void {
    this.report.figures([['TOTAL EMPLOYEES UPDATED', this.updated.size]]);
  }
}
