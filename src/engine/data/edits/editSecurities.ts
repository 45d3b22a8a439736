import type { MarketData, SecurityRecord } from '../market/marketData';

/** Sets the fields that each change names. A field given as undefined is cleared. */
export function withSecurityFields(data: MarketData, changes: readonly SecurityRecord[]): MarketData {
  if (changes.length === 0) return data;
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  for (const change of changes) {
    const fields = Object.entries({ ...records.get(change.symbol), ...change });
    const kept = fields.filter(([, value]) => value !== undefined);
    records.set(change.symbol, { ...Object.fromEntries(kept), symbol: change.symbol });
  }
  return { ...data, securities: [...records.values()] };
}

/** Takes out a security with all that is known of it. Deals in which it is the other party stay. */
export function withoutSecurity(data: MarketData, symbol: string): MarketData {
  const others = <Row extends { symbol: string }>(rows: readonly Row[]): Row[] =>
    rows.filter((row) => row.symbol !== symbol);
  return {
    ...data,
    securities: others(data.securities),
    prices: new Map([...data.prices].filter(([other]) => other !== symbol)),
    facts: others(data.facts),
    actions: others(data.actions),
    members: others(data.members),
    texts: others(data.texts),
    segments: others(data.segments),
  };
}
