import type { CorporateAction } from '../engine/data/market/corporateAction';
import type { PriceSeries, SecurityRecord } from '../engine/data/market/marketData';
import { rounded } from './Career';
import { QUARTER, type Economy } from './economy';

export const BENCHMARK: SecurityRecord = {
  symbol: 'USMKT',
  name: 'Demo US Market',
  type: 'benchmark',
  listingCountry: 'US',
  domicile: 'US',
  currency: 'USD',
  description: 'An invented fund that follows the whole demo market.',
};

const YIELD = 0.018;

export function benchmarkHistory({ days, market }: Economy): {
  prices: PriceSeries;
  actions: CorporateAction[];
} {
  const actions: CorporateAction[] = [];
  let price = 200;
  const closes = market.map((change, row) => {
    if (row % QUARTER === 14) {
      const amount = rounded((price * YIELD) / 4, 2);
      actions.push({ day: days[row], symbol: BENCHMARK.symbol, type: 'dividend', amount });
      price -= amount;
    }
    price *= 1 + change;
    return rounded(price, 2);
  });
  const volumes = market.map((change) => Math.round(4e7 * (1 + 40 * Math.abs(change))));
  return { prices: { days: days.slice(), closes, volumes }, actions };
}
