import { sliceSeries, type Period } from '../../src/engine/analytics/series';
import { CASH } from '../../src/engine/model/model';
import type { Market } from '../../src/engine/data/market/market';
import type { MarketData } from '../../src/engine/data/market/marketData';
import { factorReport, type FactorReport, type FactorSubject } from '../../src/engine/factors/factorReport';
import { SIDES, type Story } from '../../src/engine/meeting/story';
import { converted, runTrack } from '../../src/engine/model/benchmarkOf';
import type { AssetClass } from '../../src/engine/model/classes/assetClass';
import { allocationIn } from '../../src/engine/model/modelHoldings';
import { sourceMarket } from '../../src/engine/model/modelRun';
import { statedWeights } from '../../src/engine/model/statedWeights';
import { marketOf, recordOf, runOf } from '../runtime/session';

const NO_DIVIDENDS =
  'The data lists no dividends for these holdings. If they paid any, alpha is too low by about their yield.';

const invented = new WeakMap<Market, MarketData['factors']>();

/** Real factors would say nothing of invented prices, so the demo has its own. */
async function factorsOf(dataSetId: string): Promise<MarketData['factors']> {
  const market = await marketOf(dataSetId);
  if (!recordOf('dataSets', dataSetId).demo) return market.data.factors;
  const factors = invented.get(market) ?? (await import('../../src/demo/demoFactors')).demoFactors(market);
  invented.set(market, factors);
  return factors;
}

function notStocksIn(allocation: readonly { assetClass: AssetClass; weight: number }[]): number {
  return allocation.reduce(
    (sum, { assetClass, weight }) => (assetClass === 'stocks' || assetClass === 'cash' ? sum : sum + weight),
    0,
  );
}

async function reportOn(
  dataSetId: string,
  market: Market,
  subjects: readonly FactorSubject[],
  symbols: readonly string[],
  set: string | undefined,
): Promise<FactorReport> {
  const report = factorReport(await factorsOf(dataSetId), subjects, market.calendar, set);
  const held = symbols.flatMap((symbol) => (symbol === CASH ? [] : (market.bySymbol.get(symbol) ?? [])));
  const hasDividends = held.some(
    ({ totalReturnOnly, events }) => totalReturnOnly || events.some(({ type }) => type === 'dividend'),
  );
  return hasDividends || report.fits.length === 0
    ? report
    : { ...report, notes: [NO_DIVIDENDS, ...report.notes] };
}

export async function indexFactors(
  indexId: string,
  { from, to }: Period,
  set?: string,
): Promise<FactorReport> {
  const run = await runOf(indexId);
  const [market, weights] = [sourceMarket(run), statedWeights(run)];
  const { name, series } = converted(runTrack(run.book.name, run, 'gtr'), { currency: 'USD', market });
  const subject = {
    name,
    levels: sliceSeries(series, from, to),
    notStocks: notStocksIn(allocationIn(market, weights)),
  };
  return reportOn(recordOf('indices', indexId).dataSetId, market, [subject], [...weights.keys()], set);
}

/** Both sides of a story that was told before any fee; or the one, if no trade would change it. */
export async function storyFactors(dataSetId: string, story: Story, set?: string): Promise<FactorReport> {
  const { past, allocation, lines } = story;
  if (!past) return { sets: [], fits: [], notes: [] };
  const isChanged = lines.some(({ weight }) => weight.now !== weight.proposed);
  const subjects = SIDES.slice(0, isChanged ? 2 : 1).map((side) => ({
    name: side === 'now' ? 'Now' : 'Proposed',
    levels: past[side].growth,
    hasHindsight: true,
    notStocks: notStocksIn(
      allocation.map(({ assetClass, weight }) => ({ assetClass, weight: weight[side] })),
    ),
  }));
  return reportOn(
    dataSetId,
    await marketOf(dataSetId),
    subjects,
    lines.map(({ symbol }) => symbol),
    set,
  );
}
