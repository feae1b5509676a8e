import type { Dialog, Environment } from '../../host/application.ts';
import { EAPP, IAPP } from './appointments.ts';
import type { OnlineFunction, Session, Values } from './frame.ts';
import { type Menu, menuScreen } from './menu.ts';
import { cycleFields, ETAP, ETFT, ETRA } from './pay-entry.ts';
import { OPT1 } from './rush-check.ts';

const MAIN = 'MAIN';

function menu(definition: Menu): OnlineFunction {
  return menuScreen(definition, () => FUNCTIONS);
}

const FUNCTIONS: Readonly<Record<string, OnlineFunction>> = {
  MAIN: menu({ title: 'Main Menu', menu: MAIN }),
  EAPP,
  IAPP,
  ETHF: menu({ title: 'THF Entry/Update', menu: MAIN, fields: cycleFields }),
  ETAP,
  ETFT,
  ETRA,
  SPCL: menu({ title: 'Special Processes', menu: MAIN }),
  OPT1,
};

function start(keyed: Values, environment: Environment): Dialog | string {
  const code = keyed.next ?? '';
  const chosen = FUNCTIONS[code];
  if (chosen === undefined) return 'P0001';
  const session: Session = { code, keyed, start, leave: (now) => openMenu(chosen.menu, keyed, now) };
  return chosen.open(session, environment);
}

function openMenu(code: string, keyed: Values, environment: Environment): Dialog {
  const dialog = start({ ...keyed, next: code }, environment);
  if (typeof dialog === 'string') throw new Error(`THERE IS NO MENU ${code}`);
  return dialog;
}

export function mainMenu(environment: Environment): Dialog {
  return openMenu(MAIN, {}, environment);
}
