import { mergeMarketData } from '../../src/engine/data/dataset/mergeMarketData';
import { reachOf, waitingNotes } from '../../src/engine/data/filings/filingNotes';
import { settleFilings } from '../../src/engine/data/filings/settleFilings';
import type { MarketData } from '../../src/engine/data/market/marketData';

/** What filings and directories will give, once an import has joined a data set. */
export interface ImportOutlook {
  readonly summary?: string;
  /** Why some will give nothing yet. */
  readonly notes: readonly string[];
  /** How many securities with prices will have share counts from filings. */
  readonly counted: number;
}

export function importOutlook(previous: MarketData, incoming: MarketData): ImportOutlook {
  const settled = settleFilings(mergeMarketData(previous, incoming).data, { previous });
  return { ...reachOf(settled, previous), notes: waitingNotes(settled, incoming) };
}
