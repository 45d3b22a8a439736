import { civilDate, type Day } from '../../calendar/day';
import { isDeferred } from '../account/accountType';
import { total, type Money } from '../account/money';
import type { Portfolio } from '../account/portfolio';
import { feesInGains, realisedGains, washedBack } from './realisedGains';
import { carriedForward, netOf, NO_GAINS, sumOfGains, type TermGains } from './taxOn';

/** What a client's accounts have realised in a calendar year. */
export interface TaxYear {
  readonly realised: TermGains;
  /** The loss brought in from earlier years. */
  readonly carried: TermGains;
  readonly budgetUsed: Money;
}

export function taxYearOf(accounts: readonly Portfolio[], day: Day): TaxYear {
  const yearOf = (dated: { readonly day: Day }): number => civilDate(dated.day).year;
  const taxable = accounts.filter((account) => !isDeferred(account));
  const rebalances = taxable.flatMap(({ history }) => history);
  const entered = taxable.flatMap(({ realised = [] }) => realised);
  const gains = [
    ...rebalances.map((entry) => ({ day: entry.day, ...realisedGains(entry.trades) })),
    ...washedBack(accounts.flatMap(({ history }) => history.flatMap(({ trades }) => trades))),
    ...entered.filter(({ kind }) => kind !== 'carried'),
  ];
  const last = yearOf({ day });
  let [realised, carried] = [NO_GAINS, NO_GAINS];
  for (let year = Math.min(last, ...[...gains, ...entered].map(yearOf)); year <= last; year++) {
    // A figure from the client's return knows more than this history does.
    const stated = entered.filter((entry) => entry.kind === 'carried' && yearOf(entry) === year);
    carried = stated.length > 0 ? sumOfGains(stated) : carriedForward(sumOfGains([realised, carried]));
    realised = sumOfGains(gains.filter((entry) => yearOf(entry) === year));
  }
  const fees = rebalances.filter((entry) => yearOf(entry) === last).map(({ trades }) => feesInGains(trades));
  return { realised, carried, budgetUsed: total([netOf(realised), ...fees]) };
}
