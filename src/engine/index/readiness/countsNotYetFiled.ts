import { isoDate, type Day } from '../../calendar/day';
import { fxAt, inUniverse, priceAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { capReader } from '../../rules/measures/marketCap.read';
import { needsOf } from '../../rules/needsOf';
import type { RuleBook } from '../../rules/ruleBook';
import { shortList } from '../../text/lists';
import { counted, percentText } from '../../text/numbers';
import { candidatesOf } from '../review/candidatesOf';

const SHARES = 'shares_outstanding';
/** In calendar days. A company that has just gone public files its first count within this. */
const FIRST_FILING = 200;

/** Says which companies traded, on these days of selection, long before their first count of shares was filed, and how large they were. */
export function countsNotYetFiled(market: Market, book: RuleBook, days: readonly Day[]): string[] {
  const column = market.facts.get(SHARES);
  if (!column || !market.data.filers.some(({ accounts }) => accounts)) return [];
  if (!needsOf(book).some(({ input }) => input.kind === 'facts' && input.names.includes(SHARES))) return [];
  const waits = (security: Security, day: Day): boolean => {
    const first = column[security.id]?.days[0] ?? -Infinity;
    return first > day && first > security.firstClose + FIRST_FILING && inUniverse(security, day);
  };
  const candidates = candidatesOf(market, book);
  const waiting = candidates.filter((security) => days.some((day) => waits(security, day)));
  const early = days.filter((day) => waiting.some((security) => waits(security, day)));
  if (early.length === 0) return [];

  const [day] = early;
  const row = rowOf(market, day);
  const capThen = (security: Security): number => {
    const { days: known = [], values = [] } = column[security.id] ?? {};
    const splits = security.shareEvents.filter((event) => event.day > day && event.day <= known[0]);
    const shares = splits.reduce((count, { shareFactor }) => count / shareFactor, Number(values[0]));
    return shares * priceAt(market, row, security.id) * fxAt(market, row, security);
  };
  const sumOf = (some: readonly Security[], read: (security: Security) => number): number =>
    some.reduce((sum, security) => sum + ((inUniverse(security, day) && read(security)) || 0), 0);
  const missed = sumOf(
    waiting.filter((security) => waits(security, day)),
    capThen,
  );
  const share = missed / (missed + sumOf(candidates, capReader(market, day, false)));
  const when =
    early.length === 1
      ? `on ${isoDate(day)}`
      : `at ${counted(early.length, 'review')}, from ${isoDate(day)} to ${isoDate(early[early.length - 1])}`;
  const size =
    share > 0
      ? ` By the first count filed, that is about ${percentText(share, 2)} of the market cap of all on ${isoDate(day)}.`
      : '';
  return [
    `${shortList(
      waiting.map(({ symbol }) => symbol),
      4,
    )} could not be chosen ${when}, since no share count had been filed yet.${size}`,
  ];
}
