import type { MarketData } from '../market/marketData';
import type { Conflict } from './conflict';
import { DataSetBuilder } from './DataSetBuilder';

/** Updates a data set with an import. Nothing is duplicated; where the two differ, `incoming` wins and it is said. */
export function mergeMarketData(
  old: MarketData,
  incoming: MarketData,
): { data: MarketData; conflicts: Conflict[] } {
  const builder = new DataSetBuilder().add(old).add(incoming);
  return { data: builder.build(), conflicts: builder.conflicts.list() };
}
