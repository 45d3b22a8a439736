import { isoDate, type Day } from '../../calendar/day';
import { inUniverse } from '../../data/market/lookups';
import type { Market } from '../../data/market/market';
import { firstTextDays } from '../../rules/measures/keywords';
import { scoresByKeyword } from '../../rules/measures/themeScore.read';
import type { RuleBook } from '../../rules/ruleBook';
import { measuresOf } from '../../rules/walk';
import { shortList } from '../../text/lists';
import { counted } from '../../text/numbers';
import { candidatesOf } from '../review/candidatesOf';

/** Says which companies were scored, on these days of selection, before any of their texts was known. */
export function textsNotYetKnown(market: Market, book: RuleBook, days: readonly Day[]): string[] {
  if (!scoresByKeyword(market, book.theme) || !measuresOf(book).some(({ kind }) => kind === 'theme_score'))
    return [];
  const first = firstTextDays(market);
  const waits = (id: number, day: Day): boolean =>
    first[id] > day && first[id] < Infinity && inUniverse(market.securities[id], day);
  const waiting = candidatesOf(market, book).filter(({ id }) => days.some((day) => waits(id, day)));
  if (waiting.length === 0) return [];
  const early = days.filter((day) => waiting.some(({ id }) => waits(id, day)));
  const when =
    early.length === 1
      ? `the review of ${isoDate(early[0])}`
      : `${counted(early.length, 'review')}, from ${isoDate(early[0])} to ${isoDate(early[early.length - 1])}`;
  const companies = waiting.map(({ id, symbol }) => `${symbol} (first known on ${isoDate(first[id])})`);
  return [
    `At ${when}, no text was known yet of ${counted(waiting.length, 'security', 'securities')}, so no keyword counted for them: ${shortList(companies, 4)}.`,
  ];
}
