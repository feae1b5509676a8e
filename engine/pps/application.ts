import type { Application } from '../host/application.ts';
import { tableLoad } from '../host/utilities/table-load.ts';
import { ppp004 } from './programs/ppp004.ts';
import { ppp120 } from './programs/ppp120.ts';
import { ppp360 } from './programs/ppp360.ts';
import { ppp380 } from './programs/ppp380.ts';
import { ppp390 } from './programs/ppp390.ts';
import { ppp400 } from './programs/ppp400.ts';
import { ppp440 } from './programs/ppp440.ts';
import { ppp741 } from './programs/ppp741.ts';
import { ppp855 } from './programs/ppp855.ts';
import { mainMenu } from './screens/functions.ts';
import { CDB_TABLES } from './tables/cdb.ts';
import { CTL_TABLES } from './tables/ctl.ts';
import { EDB_TABLES } from './tables/edb.ts';
import { PAY_TABLES } from './tables/pay.ts';

export const PPS: Application = {
  tables: [...CTL_TABLES, ...CDB_TABLES, ...EDB_TABLES, ...PAY_TABLES],
  programs: {
    PPLDEDB: tableLoad(EDB_TABLES),
    PPLDCTL: tableLoad(CTL_TABLES),
    PPLDCDB: tableLoad(CDB_TABLES),
    PPP004: ppp004,
    PPP120: ppp120,
    PPP360: ppp360,
    PPP380: ppp380,
    PPP390: ppp390,
    PPP400: ppp400,
    PPP440: ppp440,
    PPP741: ppp741,
    PPP855: ppp855,
  },
  transactions: { PPS: mainMenu },
};
