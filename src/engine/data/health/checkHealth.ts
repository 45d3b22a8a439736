import type { Market } from '../market/market';
import { checkExchangeRates } from './checkExchangeRates';
import { checkSecurity } from './checkSecurity';
import { checkShareClasses } from './checkShareClasses';
import type { Finding } from './finding';

const checked = new WeakMap<Market, readonly Finding[]>();

/** What was left open when the filings were settled. */
function filingDoubts({ data, bySymbol }: Market): Finding[] {
  return data.filers.flatMap(({ doubts = [] }) =>
    doubts.flatMap((doubt) => {
      const symbol = bySymbol.get(doubt.symbol)?.symbol;
      return symbol === undefined ? [] : { ...doubt, symbol, fixes: [] };
    }),
  );
}

/** Everything that looks wrong in a market's data. It takes one pass over the closes, once per market. */
export function checkHealth(market: Market): readonly Finding[] {
  const findings = checked.get(market) ?? [
    ...market.securities.flatMap((security) => checkSecurity(market, security)),
    ...checkShareClasses(market),
    ...checkExchangeRates(market),
    ...filingDoubts(market),
  ];
  checked.set(market, findings);
  return findings;
}
