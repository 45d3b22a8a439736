import type { FactRow } from '../market/marketData';

/** Two rows of one security and day as one. An origin stays only with the value that it explains. */
export function mergeFactRows(old: FactRow, incoming: FactRow): FactRow {
  const { day, symbol } = incoming;
  const values = { ...old.values, ...incoming.values };
  if (!old.origins && !incoming.origins) return { day, symbol, values };
  const kept = Object.entries(old.origins ?? {}).filter(
    ([name]) => (old.values[name] ?? values[name]) === values[name],
  );
  const origins = { ...Object.fromEntries(kept), ...incoming.origins };
  return { day, symbol, values, ...(Object.keys(origins).length > 0 && { origins }) };
}
