import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import type { RuleBook } from '../../rules/ruleBook';
import { holdingsInForce, requiredFund } from '../../data/funds/funds';

export function followsMemberList(market: Market, book: RuleBook): boolean {
  return book.universe.kind === 'members' && market.data.members.length > 0;
}

/** The symbols to which a review on `day` is confined, or undefined if it starts from the whole universe. */
export function startingList(market: Market, book: RuleBook, day: Day): ReadonlySet<string> | undefined {
  if (book.universe.kind === 'list') return new Set(book.universe.symbols);
  if (book.universe.kind === 'fund') {
    const { lines } = holdingsInForce(market, requiredFund(market, book.universe.fund), day);
    return new Set(lines.map(({ symbol }) => symbol));
  }
  if (!followsMemberList(market, book)) return undefined;
  // A change takes effect before the open of its date, so a review applies the next day's list.
  const next = market.calendar.addTradingDays(day, 1);
  const changes = market.data.members
    .filter((change) => change.day <= next)
    .sort((a, b) => a.day - b.day || Number(a.change === 'add') - Number(b.change === 'add'));
  const members = new Set<string>();
  for (const { symbol, change } of changes) {
    if (change === 'add') members.add(symbol);
    else members.delete(symbol);
  }
  return members;
}
