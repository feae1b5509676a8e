import type { Application } from '../host/application.ts';
import { tableLoad } from '../host/utilities/table-load.ts';
import { CDB_TABLES } from './tables/cdb.ts';
import { CTL_TABLES } from './tables/ctl.ts';
import { EDB_TABLES } from './tables/edb.ts';
import { PAY_TABLES } from './tables/pay.ts';

export const PPS: Application = {
  tables: [...CTL_TABLES, ...CDB_TABLES, ...EDB_TABLES, ...PAY_TABLES],
  programs: { PPLDEDB: tableLoad(EDB_TABLES), PPLDCTL: tableLoad(CTL_TABLES), PPLDCDB: tableLoad(CDB_TABLES) },
  transactions: {},
};
