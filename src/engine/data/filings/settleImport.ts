import { withHoldingsMatched } from '../dataset/withHoldingsMatched';
import { withRenames } from '../dataset/withRenames';
import type { MarketData } from '../market/marketData';
import { withRevenueShares } from '../segments/tickSegments';

/** What follows from an import and the rest of its data set together, in whichever order the files came. */
export function settleImport(data: MarketData): MarketData {
  return withRevenueShares(withHoldingsMatched(withRenames(data)));
}
