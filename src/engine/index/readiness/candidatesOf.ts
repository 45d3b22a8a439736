import type { Market, Security } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import { namedMembers } from '../review/universeOf';

/** The securities that a rule book could ever choose from. */
export function candidatesOf(market: Market, book: RuleBook): Security[] {
  const { universe } = book;
  const named = namedMembers(book);
  const { members } = market.data;
  const listed =
    universe.kind === 'list'
      ? new Set(universe.symbols)
      : universe.kind === 'members' && members.length > 0
        ? new Set(members.map(({ symbol }) => symbol))
        : undefined;
  return market.securities.filter(
    ({ symbol, type, firstClose }) =>
      (type !== 'benchmark' || named.includes(symbol)) &&
      firstClose < Infinity &&
      (listed?.has(symbol) ?? true),
  );
}

/** The tickers on a rule book's own list for which the market has no close. */
export function unpricedSymbols(market: Market, { universe }: RuleBook): string[] {
  if (universe.kind !== 'list') return [];
  return universe.symbols.filter(
    (symbol) => (market.bySymbol.get(symbol)?.firstClose ?? Infinity) === Infinity,
  );
}
