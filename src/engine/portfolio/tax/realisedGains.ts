import { total, type Money } from '../money';
import type { Trade } from '../portfolio';

/** The estimated gains of the sales whose lots are known. */
export function realisedGains(trades: readonly Trade[]): Record<'shortTerm' | 'longTerm' | 'net', Money> {
  const shortTerm = total(trades.map((trade) => trade.gain?.shortTerm ?? 0));
  const longTerm = total(trades.map((trade) => trade.gain?.longTerm ?? 0));
  return { shortTerm, longTerm, net: shortTerm.plus(longTerm) };
}
