import type { Day } from '../../calendar/day';
import type { FactOrigin, FactRow, FactValue, MarketData } from '../market/marketData';
import type { GivenFact } from './given';

/** Rows by security, and then by day. */
class RowIndex<Row extends FactRow> {
  private readonly bySymbol = new Map<string, Map<Day, Row>>();

  constructor(rows: readonly Row[] = []) {
    for (const row of rows) this.add(row);
  }

  add(row: Row): Row {
    const days = this.bySymbol.get(row.symbol) ?? new Map<Day, Row>();
    this.bySymbol.set(row.symbol, days.set(row.day, row));
    return row;
  }

  at({ symbol, day }: { symbol: string; day: Day }): Row | undefined {
    return this.bySymbol.get(symbol)?.get(day);
  }

  rows(): Row[] {
    return [...this.bySymbol.values()].flatMap((days) => [...days.values()]);
  }
}

/** The facts without those that filings gave. */
export function ownFacts(facts: readonly FactRow[]): FactRow[] {
  return facts.flatMap((row) => {
    const { day, symbol, origins } = row;
    if (!origins) return row;
    const names = Object.keys(row.values).filter((name) => !origins[name]?.source);
    if (names.length === 0) return [];
    const kept = Object.entries(origins).filter(([name]) => names.includes(name));
    const values = Object.fromEntries(names.map((name) => [name, row.values[name]]));
    return { day, symbol, values, ...(kept.length > 0 && { origins: Object.fromEntries(kept) }) };
  });
}

/** The given facts and splits that a change took out, of securities that it left. */
export function refusalsBetween(
  previous: MarketData,
  data: MarketData,
  symbols: ReadonlySet<string>,
): { symbol: string; name: string; day: Day }[] {
  const rows = new RowIndex(data.facts.filter(({ symbol }) => symbols.has(symbol)));
  const facts = previous.facts.flatMap((row) => {
    const { symbol, day, origins = {} } = row;
    const now = rows.at(row);
    if (now === row || !symbols.has(symbol)) return [];
    return Object.keys(origins).flatMap((name) =>
      origins[name].source && now?.values[name] === undefined ? { symbol, name, day } : [],
    );
  });
  const splitDays = new Set(
    data.actions.flatMap(({ type, symbol, day }) => (type === 'split' ? `${symbol} ${day}` : [])),
  );
  const splits = previous.actions.flatMap(({ inferred, symbol, day }) =>
    inferred && !splitDays.has(`${symbol} ${day}`) ? { symbol, name: 'split', day } : [],
  );
  return [...facts, ...splits].filter(({ symbol }) => data.prices.has(symbol));
}

function isSameOrigin(a: FactOrigin | undefined, b: FactOrigin | undefined): boolean {
  return a?.form === b?.form && a?.period === b?.period && a?.note === b?.note && a?.source === b?.source;
}

function isSameRow(a: FactRow, b: FactRow | undefined): boolean {
  const names = Object.keys(a.values);
  return (
    b !== undefined &&
    names.length === Object.keys(b.values).length &&
    names.every(
      (name) => a.values[name] === b.values[name] && isSameOrigin(a.origins?.[name], b.origins?.[name]),
    )
  );
}

/** Adds given facts wherever the data has no value of its own. Answers with `old` itself if that is what it comes to. */
export function withGivenFacts(
  own: readonly FactRow[],
  given: readonly GivenFact[],
  old: readonly FactRow[],
): readonly FactRow[] {
  const owned = new RowIndex(own);
  const gained = new RowIndex<
    FactRow & { values: Record<string, FactValue>; origins: Record<string, FactOrigin> }
  >();
  for (const fact of given) {
    const { day, symbol, name } = fact;
    const held = owned.at(fact);
    if (held?.values[name] !== undefined) continue;
    const row =
      gained.at(fact) ??
      gained.add({ day, symbol, values: { ...held?.values }, origins: { ...held?.origins } });
    row.values[name] = fact.value;
    row.origins[name] = fact.origin;
  }
  const rows = [...own.filter((row) => !gained.at(row)), ...gained.rows()];
  const before = new RowIndex(rows.length === old.length ? old : []);
  return rows.length === old.length && rows.every((row) => isSameRow(row, before.at(row))) ? old : rows;
}
