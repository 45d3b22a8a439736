import type { Day } from '../calendar/day';
import { majorCurrency } from '../data/market/exchangeRates';
import type { Market, Security } from '../data/market/market';
import { marketBetas } from './marketBetas';
import type { Shock } from './scenario';

/** A high beta times a deep fall would take a price below nothing. */
const LOWEST_FACTOR = 0.01;

/** What a shock multiplies each price by, in the security's own currency. Betas are those of `betaDay`. */
export function priceFactor(
  market: Market,
  { target, change }: Shock,
  betaDay: Day,
): (security: Security) => number {
  switch (target.kind) {
    case 'stock':
      return ({ symbol }) => (symbol === target.name ? 1 + change : 1);
    case 'sector':
      return ({ sector }) => (sector === target.name ? 1 + change : 1);
    case 'currency':
      return () => 1;
    case 'market': {
      const betas = marketBetas(market, betaDay);
      return ({ id }) => Math.max(1 + betas[id].value * change, LOWEST_FACTOR);
    }
  }
}

/** What a shock multiplies the price of one currency in another by. */
export function rateFactor({ target, change }: Shock, currency: string, inCurrency: string): number {
  const moved = (code: string): number =>
    target.kind === 'currency' && majorCurrency(code) === target.name ? 1 + change : 1;
  return moved(currency) / moved(inCurrency);
}
