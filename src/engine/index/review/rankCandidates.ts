import type { Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import { measureOn } from '../../rules/measures/measureOn';
import type { RuleBook, Selection } from '../../rules/ruleBook';
import { Outcome, type Verdicts } from './verdicts';

/** Orders the candidates best first and records each rank. Those beyond the pool are left off. */
export function rankCandidates(
  market: Market,
  book: RuleBook,
  selection: Selection,
  day: Day,
  candidates: readonly Security[],
  verdicts: Verdicts,
): Security[] {
  const { outcome, value, rank } = verdicts;
  const keys = selection.rankBy.map(({ measure, order }) => ({
    read: measureOn(market, measure, day, book.theme),
    sign: order === 'highest' ? -1 : 1,
  }));
  const [primary, ...tieBreaks] = keys;
  const ranked = candidates.filter((security) => {
    value[security.id] = primary.read(security);
    if (!Number.isNaN(value[security.id])) return true;
    if (outcome[security.id] === Outcome.passed) outcome[security.id] = Outcome.unranked;
    return false;
  });
  ranked.sort((a, b) => {
    if (value[a.id] !== value[b.id]) return primary.sign * (value[a.id] - value[b.id]);
    for (const { read, sign } of tieBreaks) {
      const first = read(a);
      const second = read(b);
      const difference =
        Number(Number.isNaN(first)) - Number(Number.isNaN(second)) || sign * (first - second);
      if (difference) return difference;
    }
    return a.id - b.id;
  });
  ranked.forEach(({ id }, position) => {
    rank[id] = position + 1;
    if (outcome[id] === Outcome.passed) outcome[id] = Outcome.rankedOut;
  });
  verdicts.ranked = ranked.length;
  return ranked.slice(0, selection.pool);
}
