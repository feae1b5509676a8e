import type { Application } from '../host/application.ts';
import { tableLoad } from '../host/utilities/table-load.ts';
import { conversation } from './screens/conversation.ts';
import { CROSSFOOT } from './screens/crossfoot.ts';
import { INQUIRY } from './screens/inquiry.ts';
import { MODIFY } from './screens/modify.ts';
import { PAID_INFORMATION } from './screens/paid-information.ts';
import { TRANSFER } from './screens/transfer.ts';
import { TRANSFER_FORM } from './screens/transfer-form.ts';
import { TABLES } from './tables.ts';

/** Pay and effort. */
export const IBIS: Application = {
  tables: TABLES,
  programs: { IBSLOAD: tableLoad(TABLES) },
  transactions: { IBIS: conversation([INQUIRY, MODIFY, CROSSFOOT, PAID_INFORMATION, TRANSFER, TRANSFER_FORM]) },
};
