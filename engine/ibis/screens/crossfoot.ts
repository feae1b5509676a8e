/** UPEX: takes a period from paid to distributed, if it is in balance. */
import { kindOf, requireBalance, sharesOf, totalOf } from '../distributions.ts';
import { refuse } from '../messages.ts';
import { keyOf, periodToChange } from '../periods.ts';
import { PAY, PERIODS } from '../tables.ts';
import {
  amountCells,
  drawPeriod,
  headingCells,
  type OnlineFunction,
  PAY_HEADING,
  payText,
  type Shown,
} from './panel.ts';

export const CROSSFOOT: OnlineFunction = {
  code: 'UPEX',
  title: 'Crossfoot a Pay Period',
  open(values, { db }): Shown {
    const period = { ...periodToChange(db, values, ['PAID']), STATUS: 'DISTRIBUTED' };
    const lines = db.rows(PAY, keyOf(period)).map((pay) => {
      const shares = sharesOf(db, pay);
      requireBalance(pay, shares);
      if (kindOf(db, pay.ACCOUNT) === 'CLEARING' && shares.some(({ ACCOUNT }) => ACCOUNT !== pay.ACCOUNT))
        refuse('ON-CLEARING', pay.ACCOUNT);
      return payText(pay) + amountCells(totalOf(shares));
    });
    db.put(PERIODS, period);
    return {
      notice: ['CROSSFOOTED'],
      panel: {
        code: CROSSFOOT.code,
        title: CROSSFOOT.title,
        legend: '',
        keys: {},
        draw(map): void {
          drawPeriod(map, db, period);
          for (const [row, text] of [PAY_HEADING + headingCells('Dist Amt'), ...lines].entries())
            map.put(5 + row, 1, text);
        },
      },
    };
  },
};
