import type { Database } from '../../host/database.ts';
import { shortDate } from '../../kit/dates.ts';
import { CENTS, plainDecimal } from '../../kit/decimal.ts';
import { PPPGTN } from '../tables/ctl.ts';
import { PPPDBL } from '../tables/edb.ts';
import { PPPDBE, PPPGTR, PPPIDN, PPPLCR, PPPMBR, PPPOFF, PPPSAB } from '../tables/inquiry.ts';
import type { OnlineFunction } from './frame.ts';
import { inquiryScreen } from './inquiry.ts';

export function deductionName(db: Database, GTN_NUMBER: string): string {
  return db.find(PPPGTN, { GTN_NUMBER })?.GTN_DESCRIPTION ?? GTN_NUMBER;
}

function deductions(title: string, retirement: boolean): OnlineFunction {
  return inquiryScreen({
    title,
    views(db, employee) {
      const lines = db
        .rows(PPPDBL, employee)
        .filter(({ GTN_NUMBER }) => Boolean(db.find(PPPGTR, { GTN_NUMBER })) === retirement)
        .map(({ GTN_NUMBER, GTN_AMOUNT }) =>
          [
            GTN_NUMBER,
            deductionName(db, GTN_NUMBER).padEnd(30),
            plainDecimal(GTN_AMOUNT, CENTS).padStart(9),
            shortDate(db.find(PPPDBE, { ...employee, GTN_NUMBER })?.EFFECTIVE_DATE ?? ''),
          ].join('  '),
        );
      return [{ heading: 'Num  Description                        Amount  Eff Date', lines }];
    },
  });
}

export const IRTR = deductions('Retirement/Savings Programs', true);
export const IDED = deductions('Deductions - Departmental', false);

export const IMEM = inquiryScreen({
  title: 'Membership Data',
  views: (db, employee) => [
    {
      fields: [
        ...db.rows(PPPIDN, employee).map((row) => ({ SSN: row.SSN, 'Birth Date': shortDate(row.BIRTH_DATE) })),
        ...db.rows(PPPMBR, employee).map((row) => ({ Plan: row.PLAN_NAME, 'Entry Date': shortDate(row.ENTRY_DATE) })),
      ],
    },
  ],
});

export const ILCR = inquiryScreen({
  title: 'Layoff Seniority Credit Data',
  dateLabel: 'As Of',
  views: (db, employee) =>
    db.rows(PPPLCR, employee).map((row) => ({
      date: row.RECORD_DATE,
      fields: [{ Title: row.TITLE_CODE, Points: plainDecimal(row.POINTS, CENTS) }],
    })),
});

export const IOFF = inquiryScreen({
  title: 'Layoff Data',
  dateLabel: 'As Of',
  views: (db, employee) =>
    db.rows(PPPOFF, employee).map((row) => ({
      date: row.RECORD_DATE,
      fields: [{ Title: row.TITLE_CODE, 'Recall Ends': shortDate(row.RECALL_END_DATE) }],
    })),
});

export const ISAB = inquiryScreen({
  title: 'Sabbatical Credit',
  dateLabel: 'As Of',
  views: (db, employee) =>
    db.rows(PPPSAB, employee).map((row) => ({
      date: row.RECORD_DATE,
      fields: [{ 'Credit Balance': String(row.CREDIT_BALANCE) }],
    })),
});
