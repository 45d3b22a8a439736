import type { Market } from './market';

const known = new WeakMap<Market['securities'], Int32Array>();

/** By security id, the id of its issuer's first security. Grouping by these needs no map of names. */
export function issuerIds({ securities }: Pick<Market, 'securities'>): Int32Array {
  let ids = known.get(securities);
  if (ids) return ids;
  const first = new Map(securities.toReversed().map(({ issuer, id }) => [issuer, id]));
  ids = new Int32Array(securities.map(({ issuer, id }) => first.get(issuer) ?? id));
  known.set(securities, ids);
  return ids;
}
