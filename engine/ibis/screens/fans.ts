/** The Financial Account Numbers windows, where each side of a transfer is resolved. */
import type { Environment } from '../../host/application.ts';
import type { ScreenMap } from '../../host/screen-map.ts';
import { type Notice, refuse } from '../messages.ts';
import { ACCOUNT_LENGTH, COST_CENTERS, type FormLine, TEXT_LENGTH } from '../tables.ts';
import { amountCells, field, type Handler, headingCells, type Shown } from './panel.ts';

/** As many as a form's screen can show. */
const MOST_LINES = 9;

interface Exits {
  readonly abandon: Handler;
  finish(lines: readonly FormLine[], environment: Environment): Shown;
}

function isResolved({ DETAIL }: FormLine): boolean {
  return DETAIL !== '';
}

export function drawFormLines(map: ScreenMap, row: number, lines: readonly FormLine[]): void {
  map.put(row, 1, `  Account#           Obj. Sem Center${headingCells('Amount')} Sta`);
  for (const [index, line] of lines.entries()) {
    const { ACCOUNT, OBJ, SEM, CENTER, AMOUNT } = line;
    const charge = `${ACCOUNT.padEnd(ACCOUNT_LENGTH)} ${OBJ} ${SEM.padEnd(3)} ${CENTER.padEnd(6)}`;
    map.put(row + 1 + index, 1, `${index + 1} ${charge}${amountCells(AMOUNT)} ${isResolved(line) ? 'R' : ''}`);
  }
}

function resolution(line: FormLine, back: (line: FormLine) => Shown, notice?: Notice): Shown {
  return {
    notice,
    values: { tieback: line.TIEBACK, detail: line.DETAIL, center: line.CENTER },
    panel: {
      title: 'FANS Resolution',
      legend: '9-RTRN  10-RESU',
      keys: {
        PF9: () => back(line),
        PF10({ tieback = '', detail = '', center = '' }, { db }): Shown {
          if (detail === '') refuse('NO-DETAIL');
          const centers = db.rows(COST_CENTERS, { ACCOUNT: line.ACCOUNT }).map(({ CENTER }) => CENTER);
          if (centers.length > 0 && !centers.includes(center)) refuse('BAD-CENTER', centers.join(' '));
          return resolution({ ...line, TIEBACK: tieback, DETAIL: detail, CENTER: center }, back, ['RESOLVED']);
        },
      },
      draw(map, values, { db }): void {
        drawFormLines(map, 3, [line]);
        map.flow(6, [field('Tieback', 'tieback', 10, values)]);
        map.flow(7, [field('Description', 'detail', TEXT_LENGTH, values)]);
        if (db.find(COST_CENTERS, { ACCOUNT: line.ACCOUNT })) map.flow(8, [field('Cost Center', 'center', 5, values)]);
      },
    },
  };
}

export function fansSummary(lines: readonly FormLine[], exits: Exits): Shown {
  if (lines.length > MOST_LINES) refuse('TOO-MANY-LINES', String(MOST_LINES));
  return {
    panel: {
      title: 'FINANCIAL ACCOUNT NUMBERS (FANS SUMMARY)',
      legend: 'Enter-SELECT  3-ABANDON  9-RTRN',
      keys: {
        PF3: exits.abandon,
        PF9: (_values, environment) =>
          lines.every(isResolved) ? exits.finish(lines, environment) : refuse('UNRESOLVED'),
        ENTER({ selection }): Shown {
          const chosen = lines[Number(selection) - 1] ?? refuse('BAD-SELECTION', String(lines.length));
          return resolution(chosen, (resolved) => fansSummary(lines.with(lines.indexOf(chosen), resolved), exits));
        },
      },
      draw(map, values): void {
        drawFormLines(map, 3, lines);
        map.flow(15, [field('SELECTION', 'selection', 1, values)]);
      },
    },
  };
}
