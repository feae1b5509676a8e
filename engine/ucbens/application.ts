import type { Application, Dialog } from '../host/application.ts';
import { tableLoad } from '../host/utilities/table-load.ts';
import { checkwrite } from './programs/checkwrite.ts';
import { dailyWorkflow } from './programs/daily.ts';
import { repayments } from './programs/repayments.ts';
import { acceptRequests } from './programs/requests.ts';
import { queueList } from './screens/queue-list.ts';
import { required, TABLES, UCBUSR } from './tables.ts';

/** 403(b) loans. */
export const UCBENS: Application = {
  tables: TABLES,
  programs: {
    UCBLOAD: tableLoad(TABLES),
    UCB100: acceptRequests,
    UCB200: dailyWorkflow,
    UCB300: checkwrite,
    UCB400: repayments,
  },
  transactions: {
    LOAN(environment): Dialog {
      const { ROLE } = required(environment.db, UCBUSR, { USER_ID: environment.user });
      return queueList(environment, ROLE === 'AUDITOR' ? 'AUDIT' : 'EDIT', 0);
    },
  },
};
