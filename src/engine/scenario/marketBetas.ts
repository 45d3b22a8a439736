import { securitySeries } from '../analytics/securitySeries';
import { onCommonDays, returnsOf, sliceSeries } from '../analytics/series';
import { monthsBefore, type Day } from '../calendar/day';
import { numberOn } from '../data/market/facts';
import type { Market } from '../data/market/market';
import type { MarketProxy } from '../model/benchmarkOf';
import { shareIn } from '../model/classes/assetClass';
import { assetClassOf, type Classifiable } from '../model/classes/assetClassOf';
import { covariance } from '../stats/moments';

/** A year of daily or weekly closes is enough; monthly ones need three. */
const WINDOWS = [12, 36];
/** A slope through fewer returns is mostly chance. */
export const FEWEST_RETURNS = 20;

export interface Beta {
  readonly value: number;
  /** For want of history: `stated` is the data's `beta` fact, and `assumed` is 1 for stocks and 0 for all else. */
  readonly source: 'measured' | 'stated' | 'assumed';
}

function betaOf(market: Market, proxy: MarketProxy, day: Day, holding: Classifiable): Beta {
  const classified = assetClassOf(market, holding);
  if (classified.assetClass === 'cash') return { value: 0, source: 'measured' };
  const security = market.bySymbol.get(holding.symbol);
  const own = security && securitySeries(market, security, 'gtr');
  for (const months of own ? WINDOWS : []) {
    const window = sliceSeries(proxy.series, monthsBefore(day, months), day);
    const [x, y] = onCommonDays(window, own ?? window).map(({ values }) => returnsOf(values));
    const value = covariance(x, y) / covariance(x, x);
    if (x.length >= FEWEST_RETURNS && Number.isFinite(value)) return { value, source: 'measured' };
  }
  const stated = security ? numberOn(market.facts.get('beta'), security.id, day) : NaN;
  return Number.isNaN(stated)
    ? { value: shareIn(classified, 'stocks'), source: 'assumed' }
    : { value: stated, source: 'stated' };
}

/** Tells one proxy from another in a cache. */
export function proxyKey({ name, series: { values } }: MarketProxy): string {
  return `${name} ${values.length} ${values[0]} ${values[values.length - 1]}`;
}

const known = new WeakMap<Market, Map<string, Beta>>();

/** Reads a holding's beta as of a day: the slope of its total returns on the proxy's, between the closes that both have. */
export function marketBetas(market: Market, proxy: MarketProxy, day: Day): (holding: Classifiable) => Beta {
  const betas = known.get(market) ?? new Map<string, Beta>();
  known.set(market, betas);
  const prefix = `${proxyKey(proxy)} ${day} `;
  return (holding) => {
    const beta = betas.get(prefix + holding.symbol) ?? betaOf(market, proxy, day, holding);
    if (beta.source !== 'assumed') betas.set(prefix + holding.symbol, beta);
    return beta;
  };
}
