import type { Market } from '../market/market';
import { checkExchangeRates } from './checkExchangeRates';
import { checkSecurity } from './checkSecurity';
import { checkShareClasses } from './checkShareClasses';
import type { Finding } from './finding';

const checked = new WeakMap<Market, readonly Finding[]>();

/** Everything that looks wrong in a market's data. It takes one pass over the closes, once per market. */
export function checkHealth(market: Market): readonly Finding[] {
  const findings = checked.get(market) ?? [
    ...market.securities.flatMap((security) => checkSecurity(market, security)),
    ...checkShareClasses(market),
    ...checkExchangeRates(market),
  ];
  checked.set(market, findings);
  return findings;
}
