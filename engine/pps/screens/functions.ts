import type { Dialog, Environment, Transaction } from '../../host/application.ts';
import type { OnlineFunction, Session, Values } from './frame.ts';
import { type Menu, menuScreen } from './menu.ts';

const MAIN = 'MAIN';

/** The conversation in which any function can be started from any other. */
export function mainMenu(defined: Readonly<Record<string, OnlineFunction | Menu>>): Transaction {
  const all = { [MAIN]: { title: 'Main Menu', menu: MAIN }, ...defined };
  const functions: Record<string, OnlineFunction> = {};
  for (const [code, each] of Object.entries<OnlineFunction | Menu>(all))
    functions[code] = 'open' in each ? each : menuScreen(each, () => functions);

  function start(keyed: Values, environment: Environment): Dialog | string {
    const code = keyed.next ?? '';
    const chosen = functions[code];
    if (chosen === undefined) return 'P0001';
    const session: Session = { code, keyed, start, leave: (now) => openMenu(chosen.menu, keyed, now) };
    return chosen.open(session, environment);
  }

  function openMenu(code: string, keyed: Values, environment: Environment): Dialog {
    const dialog = start({ ...keyed, next: code }, environment);
    if (typeof dialog === 'string') throw new Error(`THERE IS NO MENU ${code}`);
    return dialog;
  }

  return (environment) => openMenu(MAIN, {}, environment);
}
