import { inCurrency } from '../../src/engine/analytics/inCurrency';
import { securitySeries, variantCaveat } from '../../src/engine/analytics/securitySeries';
import type { IndexRun } from '../../src/engine/index/calculation/indexRun';
import { InputError } from '../../src/engine/InputError';
import { majorCurrency } from '../../src/engine/data/market/exchangeRates';
import type { Market, Security } from '../../src/engine/data/market/market';
import type { Series } from '../../src/engine/data/market/marketData';
import type { Variant } from '../../src/engine/rules/ruleBook';
import { library, runOf } from '../runtime/session';

const NO_BENCHMARK = 'none';
const INDEX_PREFIX = 'index:';

/** Anything whose value can be followed through time. */
export interface Track {
  readonly name: string;
  readonly series: Series;
  readonly currency: string;
  /** Whose exchange rates can convert it. */
  readonly market?: Market;
  /** What a reader should know before comparing it. */
  readonly caveat?: string;
}

export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly detail?: string;
}

export function variantIn(run: IndexRun, wanted: Variant | undefined): Variant {
  return wanted && run.variants.includes(wanted) ? wanted : run.headline;
}

export function runTrack(name: string, run: IndexRun, wanted: Variant, levels = run.levels): Track {
  const variant = variantIn(run, wanted);
  return {
    name,
    series: { days: run.days, values: levels[variant] },
    currency: run.book.currency,
    market: run.market,
    caveat: variant === wanted ? undefined : `Only the gross total return of ${name} is known.`,
  };
}

function hasHistory({ trades }: Security): boolean {
  return trades.days.length > 1 && trades.closes[0] > 0;
}

export function securityTrack(market: Market, symbol: string, variant: Variant): Track {
  const security = market.bySymbol.get(symbol);
  if (!security || !hasHistory(security)) throw new InputError(`The data set has no prices for ${symbol}.`);
  return {
    name: security.name,
    series: securitySeries(market, security, variant),
    currency: majorCurrency(security.currency),
    market,
    caveat: variantCaveat(security, variant),
  };
}

/** The track in another's currency, by either's exchange rates. */
export function converted(track: Track, { currency, market }: Pick<Track, 'currency' | 'market'>): Track {
  for (const source of [track.market, market]) {
    const series = inCurrency(track.series, source?.data.fx ?? new Map(), track.currency, currency);
    if (series) return { ...track, series, currency };
  }
  throw new InputError(
    `${track.name} is in ${track.currency}, and there are no exchange rates to ${currency}.`,
  );
}

/** Every security with a history: benchmarks, then funds, then stocks. */
export function securityChoices(market: Market): Choice[] {
  const rank = ({ type }: Security): number => (type === 'benchmark' ? 0 : type === 'etf' ? 1 : 2);
  return market.securities
    .filter(hasHistory)
    .sort((a, b) => rank(a) - rank(b))
    .map(({ symbol, name }) => ({
      value: symbol,
      label: name,
      detail: name === symbol ? undefined : symbol,
    }));
}

export function defaultBenchmark({ market, book }: IndexRun): string {
  const all = market.securities.filter((security) => security.type === 'benchmark' && hasHistory(security));
  return (all.find(({ currency }) => currency === book.currency) ?? all.at(0))?.symbol ?? NO_BENCHMARK;
}

export function benchmarkChoices(indexId: string, { market }: IndexRun): Choice[] {
  const securities = securityChoices(market);
  const isBenchmark = ({ value }: Choice): boolean => market.bySymbol.get(value)?.type === 'benchmark';
  return [
    { value: NO_BENCHMARK, label: 'None' },
    ...securities.filter(isBenchmark),
    ...library()
      .indices.filter(({ id }) => id !== indexId)
      .map(({ id, book }) => ({ value: INDEX_PREFIX + id, label: book.name, detail: 'Index' })),
    ...securities.filter((choice) => !isBenchmark(choice)),
  ];
}

/** The benchmark in the index's currency. One that cannot be had leaves a caveat, and the index still shows. */
export async function benchmarkFor(
  run: IndexRun,
  variant: Variant,
  key: string,
): Promise<Partial<Pick<Track, 'name' | 'series' | 'caveat'>>> {
  if (key === NO_BENCHMARK) return {};
  try {
    const other = key.startsWith(INDEX_PREFIX) ? await runOf(key.slice(INDEX_PREFIX.length)) : undefined;
    const track = other ? runTrack(other.book.name, other, variant) : securityTrack(run.market, key, variant);
    return converted(track, { currency: run.book.currency, market: run.market });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { caveat: `The benchmark cannot be shown. ${error.message}` };
  }
}
