import { EMPTY_MARKET_DATA, type MarketData } from '../engine/data/market/marketData';
import { BENCHMARK, benchmarkHistory } from './benchmark';
import { inventEconomy } from './economy';
import { inventCompanies } from './inventCompanies';
import { removalOf } from './removalOf';
import { secondShareClass } from './secondShareClass';
import { seededRandom } from './seededRandom';
import { simulateCompany, type History } from './simulateCompany';

const SEED = 4;
const DUAL_CLASS_ISSUERS = 6;

function suitsSecondClass({ company }: History): boolean {
  const { industry, record, fate, spinOff } = company;
  return industry.style === 'cloud' && record.currency === 'USD' && !fate && !spinOff;
}

/** About 600 invented companies over 12 years. The same seed always gives the same market. */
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

  return {
    ...EMPTY_MARKET_DATA,
    securities: [...histories.map(({ company }) => company.record), BENCHMARK],
    prices: new Map([
      ...histories.map(({ company, prices }) => [company.record.symbol, prices] as const),
      [BENCHMARK.symbol, benchmark.prices],
    ]),
    facts: histories.flatMap(({ facts }) => facts),
    actions: [
      ...histories.flatMap(({ actions }) => actions),
      ...histories.flatMap((history) => removalOf(history, histories, economy.days, random)),
      ...benchmark.actions,
    ],
    fx: economy.fx,
    texts: histories.map(({ company }) => ({
      symbol: company.record.symbol,
      title: 'Annual report',
      text: company.overview,
    })),
    rates: new Map([['Demo Treasury bill', economy.billRate]]),
  };
}
