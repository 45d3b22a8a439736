import { DataSetBuilder } from '../engine/data/dataset/DataSetBuilder';
import { withListingDetails } from '../engine/data/edits/withListingDetails';
import type { MarketData } from '../engine/data/market/marketData';
import type { Statement } from '../engine/portfolio/account/statement';
import type { FileResult } from './files/fileFormat';
import { compareMemberLists } from './readers/records/compareMemberLists';
import { settleFunds } from './readers/settleFunds';
import { throughDollar, type CrossRate } from './readers/series/exchangeRates';
import { settleHistories } from './readers/series/settleHistories';

const MAX_CONFLICTS_SHOWN = 30;

/** Cross rates go in first, so that a file's own dollar rate wins over one worked out from them. */
function withCrossRates(direct: MarketData['fx'], crossRates: readonly CrossRate[]): MarketData['fx'] {
  const builder = new DataSetBuilder();
  for (const cross of crossRates) {
    const derived = throughDollar(cross, direct);
    const { table, base, counter } = cross;
    if (derived) builder.add({ fx: new Map([derived]) });
    else
      table.warn(
        `${base}/${counter} is left out. Import it together with the US dollar rate of one of the two.`,
      );
  }
  return builder.add({ fx: direct }).build().fx;
}

/** Puts the tables of every file together as one data set. */
export function assemble(files: readonly FileResult[]): {
  data: MarketData;
  statements: Statement[];
  conflicts: string[];
} {
  const funds = settleFunds(files);
  const tables = files.flatMap((file) => file.tables);
  compareMemberLists(tables);
  // Tables come last, so that what the user has put in one wins over a filing.
  const parts = [
    ...files.flatMap(({ document }) => document?.data ?? []),
    ...tables.flatMap(({ content }) => content.data ?? []),
  ];
  const settled = settleHistories(
    tables.map(({ content }) => content.histories ?? []),
    parts,
  );

  const builder = new DataSetBuilder();
  // A security is spelt as its closes spell it, whichever file came first.
  for (const { prices } of settled) for (const symbol of prices?.keys() ?? []) builder.spell(symbol);
  for (const part of [...parts, ...settled]) builder.add(part);
  builder.add({ texts: files.flatMap(({ text }) => text ?? []) });
  for (const fundHoldings of funds) builder.add({ fundHoldings });
  const statements = files.flatMap(({ statement }) => statement ?? []);
  const data = withListingDetails(
    builder.build(),
    statements.filter(({ fund }) => fund),
  );
  const fx = withCrossRates(
    data.fx,
    tables.flatMap(({ content }) => content.crossRates ?? []),
  );

  const all = builder.conflicts.list().map(({ message }) => `Given twice, and the later is used. ${message}`);
  const more = all.length - MAX_CONFLICTS_SHOWN;
  const conflicts =
    more > 0
      ? [...all.slice(0, MAX_CONFLICTS_SHOWN), `${more} more things are given twice, differently.`]
      : all;
  return { data: { ...data, fx }, statements, conflicts };
}
