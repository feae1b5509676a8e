import { divideHalfUp, sum } from '../../kit/decimal.ts';
import { BENEFIT_NAMES, type BenefitName, type Benefits, type Expense } from '../tables/transfers.ts';

export function eachBenefit(amountOf: (name: BenefitName) => bigint): Benefits {
  return Object.fromEntries(BENEFIT_NAMES.map((name) => [name, amountOf(name)])) as Benefits;
}

export function totalBenefits(benefits: Benefits): bigint {
  return sum(BENEFIT_NAMES.map((name) => benefits[name]));
}

/** The share that goes with `gross`. Rounding the running total makes the items add up to the total's own share. */
export function prorate(expense: Expense, gross: bigint): Benefits {
  const shareOf = (amount: bigint): bigint => divideHalfUp(amount * gross, expense.GROSS);
  let running = 0n;
  return eachBenefit((name) => {
    const before = shareOf(running);
    running += expense[name];
    return shareOf(running) - before;
  });
}
