import type { Day } from '../../calendar/day';
import { mergeFactRows } from '../dataset/mergeFactRows';
import type { FactOrigin, FactRow, FactValue, MarketData } from '../market/marketData';

export interface FactEdit {
  readonly symbol: string;
  readonly day: Day;
  readonly name: string;
  /** Undefined takes the fact out. */
  readonly value: FactValue | undefined;
  readonly origin?: FactOrigin;
}

function withoutFact({ day, symbol, values, origins = {} }: FactRow, name: string): FactRow {
  const others = <T>(all: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([other]) => other !== name));
  const kept = others(origins);
  return { day, symbol, values: others(values), ...(Object.keys(kept).length > 0 && { origins: kept }) };
}

/** Sets facts, keeping one row for each security and day, and none that is empty. */
export function withFacts(data: MarketData, edits: readonly FactEdit[]): MarketData {
  if (edits.length === 0) return data;
  const rows = new Map<string, FactRow>();
  const change = (symbol: string, day: Day, changed: (old: FactRow) => FactRow): void => {
    const key = `${day} ${symbol}`;
    const row = changed(rows.get(key) ?? { day, symbol, values: {} });
    if (Object.keys(row.values).length > 0) rows.set(key, row);
    else rows.delete(key);
  };
  const edited = new Set(edits.map(({ symbol }) => symbol));
  for (const row of data.facts)
    if (edited.has(row.symbol)) change(row.symbol, row.day, (old) => mergeFactRows(old, row));
  for (const { symbol, day, name, value, origin } of edits) {
    change(symbol, day, (old) =>
      value === undefined
        ? withoutFact(old, name)
        : mergeFactRows(old, {
            day,
            symbol,
            values: { [name]: value },
            origins: origin && { [name]: origin },
          }),
    );
  }
  return { ...data, facts: [...data.facts.filter(({ symbol }) => !edited.has(symbol)), ...rows.values()] };
}
