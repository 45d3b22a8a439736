import type { Day } from '../../src/engine/calendar/day';
import { mergeMarketData } from '../../src/engine/data/dataset/mergeMarketData';
import { EMPTY_MARKET_DATA } from '../../src/engine/data/market/marketData';
import { InputError } from '../../src/engine/InputError';
import { listText, shortList } from '../../src/engine/text/lists';
import type { Source } from '../../src/formats/reading';
import { readSources } from '../../src/formats/readSources';
import type { Change } from '../../src/store/library';
import { contentsOf } from '../data/contentsOf';
import { changeDataSet } from '../runtime/saveDataSet';

/** Imports files of factor returns, and nothing else, without a preview: there is nothing in them to choose. */
export async function addFactors(
  dataSetId: string,
  sources: readonly Source[],
  day: Day,
): Promise<{ changes: Change[]; warnings: readonly string[] }> {
  const { data, statements, warnings } = await readSources(sources);
  const files = shortList(sources.map(({ name }) => name));
  const others = [
    ...contentsOf({ ...data, factors: new Map() }),
    ...statements.slice(0, 1).map(() => 'holdings'),
  ];
  if (others.length > 0)
    throw new InputError(
      `Only factor returns are taken here, and there are ${listText(others)} in ${files}. Import those under Data.`,
    );
  if (data.factors.size === 0)
    throw new InputError(warnings[0] ?? `There are no factor returns in ${files}.`);
  const incoming = { ...EMPTY_MARKET_DATA, factors: data.factors };
  const changes = await changeDataSet(dataSetId, (old, { demo, notes }) => {
    if (demo) throw new InputError('The demo holds invented data only.');
    const { factors } = mergeMarketData({ ...EMPTY_MARKET_DATA, factors: old.factors }, incoming).data;
    const entry = { day, files, contents: listText(contentsOf(incoming)) };
    return { data: { ...old, factors }, notes: { ...notes, imports: [...(notes.imports ?? []), entry] } };
  });
  return { changes, warnings };
}
