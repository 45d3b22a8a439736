import { monthsBefore, type Day } from '../engine/calendar/day';
import type { IndexRun } from '../engine/calculation/indexRun';
import { lastDayOf, rowOf } from '../engine/market/lookups';
import { withUpdates } from '../engine/portfolio/holdingUpdates';
import { centsText, total, type Money } from '../engine/portfolio/money';
import {
  DEFAULT_RULES,
  newPortfolio,
  type Account,
  type Holding,
  type Portfolio,
} from '../engine/portfolio/portfolio';
import { tradablePrice } from '../engine/portfolio/quotesOf';
import { withHolding } from '../engine/portfolio/situationOf';
import { planTrades } from '../engine/portfolio/trading/planTrades';
import { requestAfter } from '../engine/portfolio/trading/tradeRequest';
import { holdingsOn } from '../engine/results/holdingsOn';

const NAME = 'Sample account';

const BOND: Holding = {
  symbol: 'SAMPLE-NOTE',
  kind: 'bond',
  name: 'Sample 4% note',
  quantity: '25000',
  value: '24862.50',
  lots: [],
};

/** What an amount put into the index on a day has become, never rebalanced. */
function purchase(run: IndexRun, cash: string, on: Day): Account {
  const { market } = run;
  const row = rowOf(market, on);
  const day = market.days[row];
  const weights = new Map<string, number>();
  const prices = new Map<string, Money>();
  for (const { security, weight } of holdingsOn(run, day)) {
    const price = tradablePrice(market, row, security);
    if (!price) continue;
    weights.set(security.symbol, weight);
    prices.set(security.symbol, price);
  }
  const request = { account: { holdings: [], cash }, weights, prices, rules: DEFAULT_RULES, day };
  const { account } = requestAfter(request, planTrades(request));
  const holdings = account.holdings.map(({ symbol, kind, quantity, lots }) => ({
    symbol,
    kind,
    quantity,
    lots,
  }));
  return withUpdates(newPortfolio(NAME, NAME, { ...account, holdings }, day), market);
}

/** An account that bought the index twice and has drifted since, with long- and short-term lots and a bond. */
export function samplePortfolio(id: string, dataSetId: string, indexId: string, run: IndexRun): Portfolio {
  const today = lastDayOf(run.market);
  const purchases = [
    purchase(run, '200000', monthsBefore(today, 14)),
    purchase(run, '50000', monthsBefore(today, 7)),
  ];
  const account = {
    holdings: [...purchases.flatMap(({ holdings }) => holdings).reduce<Holding[]>(withHolding, []), BOND],
    cash: centsText(total([...purchases.map(({ cash }) => cash), '6500'])),
  };
  return {
    ...newPortfolio(id, NAME, account, today),
    dataSetId,
    target: [{ kind: 'index', share: 1, indexId }],
    rules: { ...DEFAULT_RULES, reserve: '2500', minTrade: '500', lotMethod: 'least_tax' },
  };
}
