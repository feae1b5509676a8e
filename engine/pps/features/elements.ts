import { ENTRY_SCREEN } from '../edits/signature.ts';
import type { Feature } from '../feature.ts';
import { ELEMENT_TABLE, MESSAGE_TABLE, SCREEN_TABLE } from '../maintenance/element-tables.ts';
import { signatureCard } from '../maintenance/signature-card.ts';
import { PERSONAL_MENU, signatureScreen } from '../screens/signatures.ts';
import { PPPDES, PPPSGN } from '../tables/elements.ts';

/** The data element, message and screen tables, and the signature dates that they govern. */
export const ELEMENTS: Feature = {
  ctl: [PPPDES],
  edb: [PPPSGN],
  controlCards: [ELEMENT_TABLE, MESSAGE_TABLE, SCREEN_TABLE],
  employeeCards: { SG: signatureCard },
  functions: {
    [PERSONAL_MENU]: { title: 'Personal Data', menu: 'MAIN' },
    [ENTRY_SCREEN]: signatureScreen('Personal Data 2', true),
    IGEN: signatureScreen('General Information', false),
  },
};
