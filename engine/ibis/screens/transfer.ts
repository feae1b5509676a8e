/** UPET: changes to distributed pay become a form, once they are explained and resolved in FANS. */
import { isDeepStrictEqual } from 'node:util';
import { editedShares, netted, sharesOf } from '../distributions.ts';
import { createForm, explanationIn, routeOf, unresolved } from '../forms.ts';
import { refuse } from '../messages.ts';
import { keyed, periodToChange } from '../periods.ts';
import { TEXT_LENGTH } from '../tables.ts';
import { type DistributionUse, openDistributions } from './distribution-panel.ts';
import { fansSummary } from './fans.ts';
import { field, type Handler, type OnlineFunction, type Shown } from './panel.ts';

function explanationWindow(next: Handler, abandon: Handler): Shown {
  return {
    panel: {
      title: 'Reason for the Transfer',
      legend: 'Enter-CONTINUE  3-ABANDON',
      keys: { ENTER: next, PF3: abandon },
      draw: (map, values) => map.flow(4, [field('Explanation', 'explanation', TEXT_LENGTH, values)]),
    },
  };
}

function formCreated(form: string): Shown {
  return {
    notice: ['FORM-CREATED', form],
    panel: {
      code: USE.code,
      title: USE.title,
      legend: '',
      keys: {},
      draw: (map) => map.flow(4, [{ label: 'Document#', text: form }]),
    },
  };
}

const USE: DistributionUse = {
  code: 'UPET',
  title: 'Pay and Effort Payroll Transfer',
  statuses: ['DISTRIBUTED'],
  update({ period, pay, entries }, _values, { db }): Shown {
    const before = sharesOf(db, pay);
    const credits = before.map((share) => ({ ...share, AMOUNT: -share.AMOUNT }));
    const moves = netted([...credits, ...editedShares(db, period, pay, entries)]).map(unresolved);
    if (moves.length === 0) refuse('NO-CHANGE');
    routeOf(db, period);
    const abandon: Handler = () => ({ ...openDistributions(USE, db, keyed(period), pay.NUM), notice: ['ABANDONED'] });
    return explanationWindow((values) => {
      const draft = { NUM: pay.NUM, ORIGIN: USE.code, EXPLANATION: explanationIn(values), COPIES: '' };
      return fansSummary(moves, {
        abandon,
        finish(lines, environment): Shown {
          // Another terminal may have got in first while the windows were open.
          periodToChange(db, keyed(period), USE.statuses);
          if (!isDeepStrictEqual(sharesOf(db, pay), before)) refuse('OVERTAKEN');
          return formCreated(createForm(environment, period, { ...draft, lines }));
        },
      });
    }, abandon);
  },
};

export const TRANSFER: OnlineFunction = {
  code: USE.code,
  title: 'Transfer Distributions',
  open: (values, { db }) => openDistributions(USE, db, values),
};
