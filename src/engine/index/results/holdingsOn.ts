import type { Day } from '../../calendar/day';
import { basketOn, type Moment } from '../calculation/basketOn';
import { indexCurrencyRate } from '../calculation/indexCurrency';
import type { IndexRun, Pricing } from '../calculation/indexRun';
import { fxAt } from '../../data/market/lookups';
import type { Security } from '../../data/market/market';
import { positionIn } from './positionIn';

export interface Holding {
  readonly security: Security;
  readonly shares: number;
  /** In the security's currency. */
  readonly price: number;
  /** The index's currency per unit of the security's. */
  readonly fx: number;
  readonly value: number;
  readonly weight: number;
  readonly pricing: Pricing;
}

/** The index's holdings on the latest trading day on or before `day`, largest first. */
export function holdingsOn(run: IndexRun, day: Day, moment: Moment = 'after'): Holding[] {
  const { market } = run;
  const position = positionIn(run, day);
  const row = run.firstRow + position;
  const basket = basketOn(run, run.days[position], moment);
  const usdPerUnit = indexCurrencyRate(market, run.book)(row);
  const total = basket.value(row);
  return basket
    .ids()
    .map((id): Holding => {
      const security = market.securities[id];
      const value = basket.valueOf(row, id);
      return {
        security,
        shares: basket.shares[id],
        price: basket.price(row, id),
        fx: fxAt(market, row, security) / usdPerUnit,
        value: value / usdPerUnit,
        weight: total > 0 ? value / total : 0,
        pricing: basket.pricing(id),
      };
    })
    .sort((a, b) => b.value - a.value || a.security.id - b.security.id);
}
