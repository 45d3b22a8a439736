import type { SecurityRecord } from '../../../engine/data/market/marketData';
import type { DataSet, IndexRecord } from '../../../store/records';
import { href } from '../../kit/routing/href';
import type { Entry } from './findEntries';

const MOST_INDICES = 5;

/** Each opens at its row of the data set, or at why it is in or out of an index. The index on show comes first. */
export function securityEntries(
  dataSet: DataSet,
  securities: readonly SecurityRecord[],
  allIndices: readonly IndexRecord[],
  shownId?: string,
): Entry[] {
  const indices = allIndices.filter(({ dataSetId, model }) => dataSetId === dataSet.id && !model);
  const shown = indices.find(({ id }) => id === shownId);
  const others = indices.filter((index) => index !== shown).slice(0, MOST_INDICES);
  return securities.map(({ symbol, name }) => {
    const named = name && name !== symbol ? [symbol, name] : [symbol];
    const title = named.join(' · ');
    const row = {
      title,
      detail: `In the data: ${dataSet.name}`,
      href: href(['data', dataSet.id, 'securities'], { find: named.join(' ') }),
    };
    const verdictIn = ({ id, book }: IndexRecord): Entry => ({
      title,
      detail: `In or out of ${book.name}`,
      href: href(['indices', id, 'holdings'], { security: symbol }),
    });
    return {
      ...(shown ? verdictIn(shown) : row),
      symbol,
      elsewhere: () => [...(shown ? [row] : []), ...others.map(verdictIn)],
    };
  });
}
