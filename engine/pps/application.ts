import type { Application } from '../host/application.ts';
import { tableLoad } from '../host/utilities/table-load.ts';
import type { Feature } from './feature.ts';
import { FEATURES } from './features/index.ts';
import { ppp004 } from './programs/ppp004.ts';
import { ppp120 } from './programs/ppp120.ts';
import { ppp741 } from './programs/ppp741.ts';
import { mainMenu } from './screens/functions.ts';
import { historyOf } from './tables/cdb.ts';

function all<Item>(part: (feature: Feature) => readonly Item[] | undefined): Item[] {
  return FEATURES.flatMap((feature) => part(feature) ?? []);
}

function byName<Item>(part: (feature: Feature) => Readonly<Record<string, Item>> | undefined): Record<string, Item> {
  const entries = all((feature) => Object.entries(part(feature) ?? {}));
  const twin = entries.find(([name], at) => entries.findIndex(([other]) => other === name) < at);
  if (twin) throw new Error(`Two features both define ${twin[0]}.`);
  return Object.fromEntries(entries);
}

const [CTL, EDB, PAY] = [all(({ ctl }) => ctl), all(({ edb }) => edb), all(({ pay }) => pay)];
const HISTORIES = all(({ histories }) => histories).map(historyOf);
const CDB = HISTORIES.map(({ history }) => history);

export const PPS: Application = {
  tables: [...CTL, ...CDB, ...EDB, ...PAY],
  programs: {
    PPLDEDB: tableLoad(EDB),
    PPLDCTL: tableLoad(CTL),
    PPLDCDB: tableLoad(CDB),
    PPLDPAR: tableLoad(PAY),
    PPP004: ppp004(all(({ controlCards }) => controlCards)),
    PPP120: ppp120(byName(({ employeeCards }) => employeeCards)),
    PPP741: ppp741(HISTORIES),
    ...byName(({ programs }) => programs),
  },
  transactions: { PPS: mainMenu(byName(({ functions }) => functions)) },
};
