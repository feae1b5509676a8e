import type { Database } from '../../host/database.ts';
import { PPPFGT } from '../tables/transfers.ts';

export const FEDERAL_GROUPS = ['FEDPASS', 'FEDFUNDS'];
/** Narrowest first, since a fund is named for the first group that holds it. */
export const RESTRICTED_GROUPS = [...FEDERAL_GROUPS, 'EXTRAMRL'];

export function partsOf(fau: string): { account: string; fund: string } {
  const [, account = '', fund = ''] = fau.split(' ');
  return { account, fund };
}

/** The first of these groups that holds the accounting unit's fund. */
export function groupAmong(db: Database, fau: string, groups: readonly string[]): string | undefined {
  const { fund } = partsOf(fau);
  return groups.find((FUND_GROUP) =>
    db.rows(PPPFGT, { FUND_GROUP }).some(({ LOW_FUND, HIGH_FUND }) => LOW_FUND <= fund && fund <= HIGH_FUND),
  );
}

export function fundGroupName(db: Database, fau: string): string {
  return groupAmong(db, fau, RESTRICTED_GROUPS) ?? 'UNRESTR';
}
