import { monthsBefore, type Day } from '../engine/calendar/day';
import { NYSE } from '../engine/calendar/nyse';
import type { IndexRun } from '../engine/index/calculation/indexRun';
import { inUniverse, lastDayOf, rowOf } from '../engine/data/market/lookups';
import type { Market, Security } from '../engine/data/market/market';
import { dividendReader } from '../engine/rules/measures/dividends';
import { withUpdates } from '../engine/portfolio/holdingUpdates';
import { centsText, Money, total } from '../engine/portfolio/account/money';
import {
  DEFAULT_RULES,
  newPortfolio,
  type Account,
  type Holding,
  type Portfolio,
} from '../engine/portfolio/account/portfolio';
import { tradablePrice } from '../engine/portfolio/quotesOf';
import { withHolding } from '../engine/portfolio/account/withHolding';
import { FIRST_PLAN } from '../engine/meeting/projection/project';
import { holdingsOn } from '../engine/index/results/holdingsOn';

const NAME = 'Sample account';

const BOND: Holding = {
  symbol: 'SAMPLE-NOTE',
  kind: 'bond',
  name: 'Sample 4% note',
  quantity: '25000',
  value: '24862.50',
  lots: [],
};

/** What an amount put into these securities on a day has become, never rebalanced. */
function purchase(
  market: Market,
  cash: string,
  day: Day,
  mix: readonly { security: Security; weight: number }[],
): Account {
  const holdings = mix.flatMap(({ security, weight }): Holding[] => {
    const price = tradablePrice(market, rowOf(market, day), security);
    const quantity = price && new Money(cash).times(weight).div(price).floor();
    if (!price || !quantity?.gt(0)) return [];
    const lot = { quantity: quantity.toFixed(), cost: centsText(price.times(quantity)), acquired: day };
    return [{ symbol: security.symbol, kind: 'security', quantity: lot.quantity, lots: [lot] }];
  });
  const left = new Money(cash).minus(total(holdings.map(({ lots }) => lots[0].cost ?? '0')));
  return withUpdates(newPortfolio(NAME, NAME, { holdings, cash: centsText(left) }, day), market);
}

/** Steady payers from sectors that the index lacks, as a client might have owned before. */
function olderStocks(run: IndexRun, bought: Day): Security[] {
  const today = lastDayOf(run.market);
  const sectors = new Set(holdingsOn(run, today).map(({ security }) => security.sector));
  const dividendsOf = dividendReader(run.market, today);
  const steady = run.market.securities.filter(
    (security) =>
      security.type === 'common' &&
      security.currency === 'USD' &&
      inUniverse(security, bought) &&
      security.absences.length === 0 &&
      dividendsOf(security).payments === 8,
  );
  const scattered = steady.filter(({ id }) => id % 11 === 0);
  return scattered.filter(({ sector }) => sectors.size < sectors.add(sector).size).slice(0, 3);
}

/** An account that bought the index twice and has drifted since, with some older stocks and a bond. */
export function samplePortfolio(id: string, dataSetId: string, indexId: string, run: IndexRun): Portfolio {
  const { market } = run;
  const today = lastDayOf(market);
  const [older, first, second] = [40, 14, 7].map((months) =>
    NYSE.tradingDayOnOrBefore(monthsBefore(today, months)),
  );
  const purchases = [
    purchase(
      market,
      '18000',
      older,
      olderStocks(run, older).map((security) => ({ security, weight: 1 / 3 })),
    ),
    purchase(market, '200000', first, holdingsOn(run, first)),
    purchase(market, '50000', second, holdingsOn(run, second)),
  ];
  const account = {
    holdings: [...purchases.flatMap(({ holdings }) => holdings).reduce<Holding[]>(withHolding, []), BOND],
    cash: centsText(total([...purchases.map(({ cash }) => cash), '6500'])),
  };
  return {
    ...newPortfolio(id, NAME, account, today),
    dataSetId,
    target: [{ kind: 'index', share: 1, indexId }],
    rules: { ...DEFAULT_RULES, reserve: '2500', minTrade: '750', lotMethod: 'least_tax' },
  };
}

/** A couple near retirement whose costly growth fund has taken over their account, and who should move to the 60/40. */
export function sampleClient(id: string, dataSetId: string, modelId: string, market: Market): Portfolio {
  const today = lastDayOf(market);
  const bought = (cash: string, symbol: string, months: number): Account => {
    const security = market.bySymbol.get(symbol);
    const day = NYSE.tradingDayOnOrBefore(monthsBefore(today, months));
    return purchase(market, cash, day, security ? [{ security, weight: 1 }] : []);
  };
  const purchases = [
    bought('110000', 'DMGR', 44),
    bought('150000', 'DMGR', 16),
    bought('70000', 'DMUS', 70),
    bought('40000', 'DMSB', 30),
  ];
  const account = {
    holdings: purchases.flatMap(({ holdings }) => holdings).reduce<Holding[]>(withHolding, []),
    cash: centsText(total([...purchases.map(({ cash }) => cash), '18000'])),
  };
  return {
    ...newPortfolio(id, 'Sample retirees', account, today),
    dataSetId,
    target: [{ kind: 'index', share: 1, indexId: modelId }],
    meeting: {
      words:
        'You plan to start drawing on this account in three years. Most of it is now in one growth fund, which is costly and falls further than the market. We propose a broad mix of 60% stocks and 40% bonds.',
      projection: { ...FIRST_PLAN, years: 30, contribution: 12_000, withdrawal: 20_000, withdrawalFrom: 4 },
    },
  };
}
