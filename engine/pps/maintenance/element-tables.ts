import { PPPDET, PPPMSG } from '../tables/ctl.ts';
import { PPPDES } from '../tables/elements.ts';
import { plainTable } from './plain-table.ts';

export const ELEMENT_TABLE = plainTable({
  number: '06',
  title: 'DATA ELEMENT TABLE',
  table: PPPDET,
  fields: {
    DET_ELEM_NO: { columns: [5, 8], heading: 'ELEMENT', invalid: '01060' },
    DET_NAME: { columns: [10, 39], heading: 'NAME', invalid: '01061' },
    DET_HELP: { columns: [41, 80], heading: 'HELP', invalid: '01062' },
  },
});

export const MESSAGE_TABLE = plainTable({
  number: '08',
  title: 'SYSTEM MESSAGES TABLE',
  table: PPPMSG,
  fields: {
    MSG_NUMBER: { columns: [5, 9], heading: 'MESSAGE', invalid: '01080' },
    MSG_SEVERITY: { columns: [11, 11], heading: 'SEVERITY', invalid: '01081' },
    MSG_TEXT: { columns: [13, 80], heading: 'TEXT', invalid: '01082' },
  },
});

export const SCREEN_TABLE = plainTable({
  number: '40',
  title: 'DATA ELEMENT TO SCREENS TABLE',
  table: PPPDES,
  fields: {
    DES_SCREEN: { columns: [5, 8], heading: 'SCREEN', invalid: '01400' },
    DES_ELEM_NO: { columns: [10, 13], heading: 'ELEMENT', invalid: '01060' },
    DES_ORDER: { columns: [15, 16], heading: 'ORDER', invalid: '01401' },
  },
});
