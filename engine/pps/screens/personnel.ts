import type { Dialog, Environment, Input } from '../../host/application.ts';
import { Findings } from '../edits/findings.ts';
import type { PersonnelAction } from '../edits/personnel.ts';
import { recordLines } from '../maintenance/employee-record.ts';
import { PPPPER } from '../tables/edb.ts';
import {
  BODY_ROW,
  commonKeys,
  entryField,
  frame,
  isLeaving,
  type Notice,
  type OnlineFunction,
  type Session,
  type Values,
  withNextFunction,
} from './frame.ts';
import { gravest } from './payment-form.ts';

const FIELDS = {
  date: ['Effective Date', 6],
  title: ['Title Code', 4],
  department: ['Home Dept', 6],
  name: ['Name', 26],
} as const;
const RECORD_ROW = 9;
const RECORD_LINES = 11;

/** A form for the action, above the employee's record as it stands. */
export function personnelScreen(title: string, action: PersonnelAction): OnlineFunction {
  function respond(session: Session, input: Input, environment: Environment): Dialog {
    const { key, values } = input;
    const stay = (notice: Notice): Dialog => show(session, environment, values, notice);
    if (key === 'PF2') return show(session, environment, {});
    if (isLeaving(input) || !['ENTER', 'PF5'].includes(key)) return commonKeys(session, input, environment, stay);
    const findings = new Findings(environment.db);
    const update = action.edit(environment, session.keyed.id ?? '', values, findings);
    if (update === undefined || findings.rejected) return stay(gravest(findings));
    if (key === 'ENTER') return stay(gravest(findings) ?? 'P0005');
    update();
    return show(session, environment, {}, 'P0006');
  }

  function show(session: Session, environment: Environment, values: Values, notice?: Notice): Dialog {
    const id = session.keyed.id ?? '';
    const map = frame(session, environment, { title, keys: ['2-Cancel', '3-PrevMenu', '5-Update'], notice });
    map.flow(2, [{ label: 'Employee', text: id }]);
    for (const [index, field] of action.fields.entries()) {
      const [label, length] = FIELDS[field];
      map.flow(BODY_ROW + index, [entryField(label, field, length, values)]);
    }
    const lines = recordLines(environment.db, id).map(([segment, text]) => `${segment.padEnd(8)} ${text}`);
    if (lines.length > RECORD_LINES) lines.splice(RECORD_LINES - 1, lines.length, 'MORE ON FILE. PPP250 PRINTS IT ALL');
    for (const [index, line] of lines.entries()) map.put(RECORD_ROW + index, 1, line);
    return { map: withNextFunction(map, values), respond: (input, now) => respond(session, input, now) };
  }

  return {
    title,
    menu: 'PERS',
    open: (session, environment) =>
      action.adds || environment.db.find(PPPPER, { EMPLOYEE_ID: session.keyed.id ?? '' })
        ? show(session, environment, {})
        : 'P0002',
  };
}
