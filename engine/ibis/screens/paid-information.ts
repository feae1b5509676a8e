/** UPEV: corrects what the payroll paid, before the period is crossfooted. */
import { amountOf } from '../distributions.ts';
import { refuse } from '../messages.ts';
import { keyed, keyOf, payLineOf, periodToChange } from '../periods.ts';
import { PAY } from '../tables.ts';
import { drawPeriod, field, type OnlineFunction, PAY_HEADING, payText, type Shown } from './panel.ts';

const STATUSES = ['PAID'];

export const PAID_INFORMATION: OnlineFunction = {
  code: 'UPEV',
  title: 'Update Paid Information',
  open(key, { db }): Shown {
    const period = periodToChange(db, key, STATUSES);
    return {
      values: { ...keyed(period), sel: '1' },
      panel: {
        code: PAID_INFORMATION.code,
        title: PAID_INFORMATION.title,
        legend: '12-UPDT',
        keys: {
          PF12({ sel = '', paid, earned, voucher }, environment): Shown {
            const pay = payLineOf(db, periodToChange(db, keyed(period), STATUSES), sel);
            if (voucher && !/^\d+$/.test(voucher)) refuse('BAD-VOUCHER', voucher);
            db.put(PAY, {
              ...pay,
              PAID: paid ? amountOf(paid) : pay.PAID,
              EARNED: earned ? amountOf(earned) : pay.EARNED,
              VOUCHER: voucher || pay.VOUCHER,
            });
            return { ...PAID_INFORMATION.open(keyed(period), environment), notice: ['UPDATED'] };
          },
        },
        draw(map, values): void {
          drawPeriod(map, db, period);
          map.put(5, 1, `${PAY_HEADING}  Voucher#`);
          for (const [row, pay] of db.rows(PAY, keyOf(period)).entries())
            map.put(6 + row, 1, `${payText(pay)}  ${pay.VOUCHER}`);
          map.flow(18, [
            field('Sel', 'sel', 1, values),
            field('New Pay', 'paid', 10, values),
            field('New Earn', 'earned', 10, values),
            field('New Voucher', 'voucher', 6, values),
          ]);
        },
      },
    };
  },
};
