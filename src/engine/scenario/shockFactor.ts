import type { Day } from '../calendar/day';
import { majorCurrency } from '../data/market/exchangeRates';
import type { Market } from '../data/market/market';
import { InputError } from '../InputError';
import type { MarketProxy } from '../model/benchmarkOf';
import { ASSET_CLASSES, shareIn } from '../model/classes/assetClass';
import { assetClassOf, type Classifiable } from '../model/classes/assetClassOf';
import { marketBetas } from './marketBetas';
import type { Shock } from './scenario';

/** A high beta times a deep fall would take a price below nothing. */
const LOWEST_FACTOR = 0.01;

export function requiredProxy(proxy: MarketProxy | undefined): MarketProxy {
  if (!proxy)
    throw new InputError('Choose a benchmark, to say what “the market” is. Betas are measured against it.');
  return proxy;
}

/** What a shock multiplies each price by, in the security's own currency. Betas are those of `betaDay`. */
export function priceFactor(
  market: Market,
  { target, change }: Shock,
  betaDay: Day,
  proxy: MarketProxy | undefined,
): (holding: Classifiable & { readonly sector: string }) => number {
  switch (target.kind) {
    case 'stock':
      return ({ symbol }) => (symbol === target.name ? 1 + change : 1);
    case 'sector':
      return ({ sector }) => (sector === target.name ? 1 + change : 1);
    case 'class': {
      const assetClass = ASSET_CLASSES.find((name) => name === target.name);
      return (holding) => 1 + (assetClass ? change * shareIn(assetClassOf(market, holding), assetClass) : 0);
    }
    case 'currency':
      return () => 1;
    case 'market': {
      const betaOf = marketBetas(market, requiredProxy(proxy), betaDay);
      return (holding) => Math.max(1 + betaOf(holding).value * change, LOWEST_FACTOR);
    }
  }
}

/** What a shock multiplies the price of one currency in another by. */
export function rateFactor({ target, change }: Shock, currency: string, inCurrency: string): number {
  const moved = (code: string): number =>
    target.kind === 'currency' && majorCurrency(code) === target.name ? 1 + change : 1;
  return moved(currency) / moved(inCurrency);
}
