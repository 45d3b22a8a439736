import type { KnownSecurities } from '../engine/data/dataset/ShareFinder';
import type { PriceSeries } from '../engine/data/market/marketData';
import type { FileResult } from './files/fileFormat';

const NOT_YET_SETTLED: PriceSeries = {
  days: new Int32Array(),
  closes: new Float64Array(),
  volumes: new Float64Array(),
};

/** Lets the filings that name no tickers find them, in the other files and in what is stored. */
export async function identifyFiles(
  files: readonly FileResult[],
  stored: Partial<KnownSecurities> = {},
): Promise<void> {
  if (!files.some(({ identify }) => identify)) return;
  const { ShareFinder } = await import('../engine/data/dataset/ShareFinder');
  const contents = files.flatMap(({ tables }) => tables.map(({ content }) => content));
  const parts = [
    ...files.flatMap(({ document }) => document?.data ?? []),
    ...contents.flatMap(({ data }) => data ?? []),
    stored,
  ];
  const priced = [
    ...(stored.prices?.keys() ?? []),
    ...contents.flatMap(({ histories = [] }) => histories.map(({ symbol }) => symbol)),
  ];
  const finder = new ShareFinder({
    securities: parts.flatMap(({ securities = [] }) => securities),
    directory: parts.flatMap(({ directory = [] }) => directory),
    prices: new Map(priced.map((symbol) => [symbol, NOT_YET_SETTLED])),
  });
  for (const file of files) file.identify?.(finder);
}
