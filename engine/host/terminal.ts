import type { Keystroke, Screen, TerminalSession } from '../types.ts';
import type { Dialog, Environment, Input, Transaction } from './application.ts';
import { causeOf } from './failures.ts';
import { SCREEN_COLUMNS, ScreenMap } from './screen-map.ts';

const CODE_LENGTH = 4;
const NOTICE_ROW = 2;

/** The cleared screen, where a transaction code starts an application. */
function clearedScreen(transactions: ReadonlyMap<string, Transaction>, notice = ''): Dialog {
  const map = new ScreenMap()
    .flow(0, [{ label: 'Transaction', name: 'code', text: '', length: CODE_LENGTH, input: true }])
    .put(1, 1, `Installed: ${[...transactions.keys()].join(' ')}`);
  const width = SCREEN_COLUMNS - 1;
  for (const [index, line] of (notice.match(new RegExp(`.{1,${width}}`, 'g')) ?? []).slice(0, 3).entries()) {
    map.put(NOTICE_ROW + index, 1, line, { bright: true });
  }
  return {
    map,
    respond: ({ values: { code = '' } }, environment) =>
      transactions.get(code)?.(environment) ??
      clearedScreen(transactions, `DFHAC2001 TRANSACTION '${code}' IS NOT RECOGNIZED`),
  };
}

/** As on a 3270, text that is not in an input field never reaches the program. */
function readInput(map: ScreenMap, { key, cursor, entries }: Keystroke): Input {
  const values: Record<string, string> = {};
  for (const { name, input, row, column, length, text } of map.fields) {
    if (!input || name === undefined) continue;
    const typed = entries.findLast((entry) => entry.row === row && entry.column === column)?.text;
    values[name] = (typed ?? text).toUpperCase().slice(0, length).trim();
  }
  return { key, values, cursor, cursorField: map.fieldAt(cursor)?.name };
}

export function connectTerminal(
  transactions: ReadonlyMap<string, Transaction>,
  environmentNow: () => Environment,
): TerminalSession {
  const runTask = (task: Transaction): Dialog => {
    const environment = environmentNow();
    let next: Dialog;
    try {
      next = environment.db.unitOfWork(() => task(environment));
    } catch (error) {
      return clearedScreen(transactions, `DFHAC2206 THE TRANSACTION FAILED AND WAS BACKED OUT: ${causeOf(error)}`);
    }
    environment.db.save();
    return next;
  };
  const [first] = transactions.values();
  let dialog = first === undefined ? clearedScreen(transactions) : runTask(first);
  return {
    screen: (): Screen => dialog.map.render(),
    press(keystroke: Keystroke): Screen {
      dialog =
        keystroke.key === 'CLEAR'
          ? clearedScreen(transactions)
          : runTask((environment) => dialog.respond(readInput(dialog.map, keystroke), environment));
      return dialog.map.render();
    },
  };
}
