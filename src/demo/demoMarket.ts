import { EMPTY_MARKET_DATA, type MarketData } from '../engine/data/market/marketData';
import { BENCHMARK, benchmarkHistory } from './benchmark';
import { inventEconomy } from './economy';
import { fundHistories } from './funds';
import { inventCompanies } from './inventCompanies';
import { removalOf } from './removalOf';
import { secondShareClass } from './secondShareClass';
import { seededRandom } from './seededRandom';
import { simulateCompany, type History } from './simulateCompany';
import { cloudFund } from './cloudFund';
import { fundamentals } from './fundamentals';

const SEED = 4;
const DUAL_CLASS_ISSUERS = 6;

function suitsSecondClass({ company }: History): boolean {
  const { industry, record, fate, spinOff } = company;
  return industry.style === 'cloud' && record.currency === 'USD' && !fate && !spinOff;
}

/** About 600 invented companies and a few funds over 12 years. The same seed always gives the same market. */
export function demoMarket(seed = SEED): MarketData {
  const random = seededRandom(seed);
  const economy = inventEconomy(random);
  const { listed, spunOff } = inventCompanies(economy.days.length, random);

  const histories = listed.map((company) => simulateCompany(company, economy, random));
  histories.push(
    ...random.sample(histories.filter(suitsSecondClass), DUAL_CLASS_ISSUERS).map(secondShareClass),
    ...histories.flatMap(({ company, offspring }) => {
      const child = company.spinOff && spunOff.get(company.spinOff.symbol);
      return child ? [simulateCompany({ ...child, ...offspring }, economy, random)] : [];
    }),
  );
  const benchmark = benchmarkHistory(economy);
  // From a stream of their own, so that the companies do not depend on them.
  const cloud = cloudFund(histories, economy.days);
  const funds = [...fundHistories(economy, seededRandom(seed + 1)), cloud];
  const accounts = seededRandom(seed + 2);

  return {
    ...EMPTY_MARKET_DATA,
    securities: [
      ...histories.map(({ company }) => company.record),
      BENCHMARK,
      ...funds.map(({ record }) => record),
    ],
    prices: new Map([
      ...histories.map(({ company, prices }) => [company.record.symbol, prices] as const),
      [BENCHMARK.symbol, benchmark.prices],
      ...funds.map(({ record, prices }) => [record.symbol, prices] as const),
    ]),
    facts: [
      ...histories.flatMap(({ facts }) => facts),
      ...funds.map(({ fact }) => fact),
      ...histories.flatMap((history) => fundamentals(history, accounts)),
    ],
    actions: [
      ...histories.flatMap(({ actions }) => actions),
      ...histories.flatMap((history) => removalOf(history, histories, economy.days, random)),
      ...benchmark.actions,
      ...funds.flatMap(({ actions }) => actions),
    ],
    fx: economy.fx,
    fundHoldings: cloud.holdings,
    texts: histories.map(({ company }) => ({
      symbol: company.record.symbol,
      title: 'Annual report',
      text: company.overview,
    })),
    rates: new Map([
      ['Demo Treasury bill', economy.billRate],
      ['cash', economy.billRate],
    ]),
  };
}
