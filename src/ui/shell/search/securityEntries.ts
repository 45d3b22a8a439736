import type { SecurityRecord } from '../../../engine/data/market/marketData';
import type { DataSet, IndexRecord } from '../../../store/records';
import { href } from '../../kit/routing/href';
import type { Entry } from './findEntries';

/** Each opens at its row of the data set or, from an index on that data set, at why it is in or out. */
export function securityEntries(
  dataSet: DataSet,
  securities: readonly SecurityRecord[],
  index?: IndexRecord,
): Entry[] {
  const traced = index?.dataSetId === dataSet.id && !index.model ? index : undefined;
  return securities.map(({ symbol, name }) => {
    const named = name && name !== symbol ? [symbol, name] : [symbol];
    return {
      symbol,
      title: named.join(' · '),
      detail: traced ? `In or out of ${traced.book.name}` : dataSet.name,
      href: traced
        ? href(['indices', traced.id, 'holdings'], { security: symbol })
        : href(['data', dataSet.id, 'securities'], { find: named.join(' ') }),
    };
  });
}
