import type { Day } from '../../calendar/day';
import type { Market, Security } from '../../data/market/market';
import type { Theme } from '../theme';
import { windowOf, type Window } from './window';

/** NaN means that the security lacks the number. */
export type MeasureReader = (security: Security) => number;

/** The close of a trading day within the market's range. */
export interface MeasureDay {
  readonly market: Market;
  readonly day: Day;
  readonly theme?: Theme;
}

export type ReadMeasure<Rule> = (measure: Rule, on: MeasureDay) => MeasureReader;

/** Enough for every review of several rule books; a search for a launch day may pass it. */
const MEMO_LIMIT = 1500;
const memos = new WeakMap<Market, Map<string, MeasureReader>>();

/** Keeps measures over a window, so that changing a rule does not work them out again. */
export function remembered(market: Market, key: string, create: () => MeasureReader): MeasureReader {
  let memo = memos.get(market);
  if (!memo || memo.size > MEMO_LIMIT) memos.set(market, (memo = new Map()));
  const reader = memo.get(key) ?? create();
  memo.set(key, reader);
  return reader;
}

function readingOnce(market: Market, read: MeasureReader): MeasureReader {
  const values = new Float64Array(market.securities.length).fill(Infinity);
  return (security) =>
    values[security.id] === Infinity ? (values[security.id] = read(security)) : values[security.id];
}

/** A measure over a window, worked out for a security only when it is first asked for. */
export function overWindow(
  create: (market: Market, window: Window) => MeasureReader,
): ReadMeasure<{ readonly kind: string; readonly months: number }> {
  return ({ kind, months }, { market, day }) =>
    remembered(market, `${kind} ${months} ${day}`, () =>
      readingOnce(market, create(market, windowOf(market, day, months))),
    );
}
