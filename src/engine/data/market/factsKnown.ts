import type { Day } from '../../calendar/day';
import { numberOn, sharesOutstandingOn } from './facts';
import { priceAt, rowOf } from './lookups';
import type { Market } from './market';
import type { FactOrigin, FactValue } from './marketData';

export interface KnownFact {
  readonly name: string;
  readonly value: FactValue;
  /** From which it was known. */
  readonly day: Day;
  readonly origin?: FactOrigin;
  /** Set on a sum in dollars that is worked out from the others. */
  readonly working?: string;
}

/** The market cap and the float cap that a security's facts give on a day. */
export function capsKnown(market: Market, symbol: string, day: Day): KnownFact[] {
  const security = market.bySymbol.get(symbol);
  const row = rowOf(market, day);
  if (security?.currency !== 'USD' || row < 0) return [];
  const close = priceAt(market, row, security.id);
  const cap = close * sharesOutstandingOn(market.facts.get('shares_outstanding'), security, day);
  const floated = cap * numberOn(market.facts.get('free_float'), security.id, day);
  return [
    { name: 'market_cap', value: cap, day, working: `Its shares times its close of $${close.toFixed(2)}` },
    { name: 'float_cap', value: floated, day, working: 'Its market cap times its free float' },
  ].filter(({ value }) => value > 0);
}

/** The latest of each of a security's facts on a day, as a review reads them. */
export function factsKnown(market: Market, symbol: string, on: Day): KnownFact[] {
  const security = market.bySymbol.get(symbol);
  if (!security) return [];
  const known = new Map<string, KnownFact>();
  const rows = market.data.facts.filter((row) => row.symbol === security.symbol && row.day <= on);
  for (const { day, values, origins } of rows.sort((a, b) => a.day - b.day))
    for (const [name, value] of Object.entries(values))
      known.set(name, { name, value, day, origin: origins?.[name] });

  const count = known.get('shares_outstanding');
  const value = sharesOutstandingOn(market.facts.get('shares_outstanding'), security, on);
  if (count && typeof count.value === 'number' && value !== count.value) {
    const note = `${count.origin?.note ?? ''} Carried through the splits since.`.trim();
    known.set(count.name, { ...count, value, origin: count.origin && { ...count.origin, note } });
  }
  return [...known.values()];
}
