import type { Database } from '../../host/database.ts';
import { parseMmddyyyy } from '../../kit/dates.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { ANYWHERE, PPPSLC, PPPTSL } from '../tables/titles.ts';
import { campusLocation } from './fields.ts';
import type { Findings } from './findings.ts';

/** What the cards of one set, and the rows that they make, have in common. */
export type TitleKey = Record<'TITLE_CODE' | 'SUB_LOCATION' | 'REP_CODE' | 'EFFECTIVE_DATE', string>;

export function editTitleKey(
  db: Database,
  card: Record<'title' | 'subLocation' | 'representation' | 'date', string>,
  findings: Findings,
): TitleKey | undefined {
  if (findings.rejected) return undefined;
  if (db.find(PPPTCI, { TCI_TITLE_CODE: card.title }) === undefined) findings.refuse('01328');
  const usableAt = (SLC_LOCATION: string): boolean =>
    db.find(PPPSLC, { SLC_SUB_LOCATION: card.subLocation, SLC_LOCATION }) !== undefined;
  if (![campusLocation(db), ANYWHERE].some(usableAt)) findings.add('01329');
  const REP_CODE = PPPTSL.columns.REP_CODE.parse(card.representation) ?? findings.refuse('01330');
  const EFFECTIVE_DATE = parseMmddyyyy(card.date) ?? findings.refuse('01331');
  if (REP_CODE === undefined || EFFECTIVE_DATE === undefined || findings.rejected) return undefined;
  return { TITLE_CODE: card.title, SUB_LOCATION: card.subLocation, REP_CODE, EFFECTIVE_DATE };
}
