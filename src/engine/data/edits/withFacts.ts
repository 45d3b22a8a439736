import type { Day } from '../../calendar/day';
import type { FactRow, FactValue, MarketData } from '../market/marketData';

export interface FactEdit {
  readonly symbol: string;
  readonly day: Day;
  readonly name: string;
  /** Undefined takes the fact out. */
  readonly value: FactValue | undefined;
}

/** Sets facts, keeping one row for each security and day, and none that is empty. */
export function withFacts(data: MarketData, edits: readonly FactEdit[]): MarketData {
  if (edits.length === 0) return data;
  const rows = new Map<string, FactRow>();
  const merge = (symbol: string, day: Day, values: Record<string, FactValue | undefined>): void => {
    const key = `${day} ${symbol}`;
    const known = Object.entries({ ...rows.get(key)?.values, ...values }).filter(
      (entry): entry is [string, FactValue] => entry[1] !== undefined,
    );
    if (known.length > 0) rows.set(key, { day, symbol, values: Object.fromEntries(known) });
    else rows.delete(key);
  };
  const edited = new Set(edits.map(({ symbol }) => symbol));
  for (const { symbol, day, values } of data.facts) if (edited.has(symbol)) merge(symbol, day, values);
  for (const { symbol, day, name, value } of edits) merge(symbol, day, { [name]: value });
  return { ...data, facts: [...data.facts.filter(({ symbol }) => !edited.has(symbol)), ...rows.values()] };
}
