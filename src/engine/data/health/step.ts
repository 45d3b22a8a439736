import type { Day } from '../../calendar/day';
import { adjustPrice } from '../market/adjustPrice';
import type { MarketEvent, Security } from '../market/market';
import { priceText } from './wording';

/** The move from one of a security's closes to its next. */
export interface Step {
  readonly security: Security;
  /** The later close's position in `security.trades`. */
  readonly position: number;
  readonly day: Day;
  readonly before: number;
  readonly close: number;
  /** The actions that fall between the two. */
  readonly events: readonly MarketEvent[];
  /** The earlier close, adjusted for those actions. */
  readonly expected: number;
  /** The close ÷ the expected one. */
  readonly ratio: number;
}

export function expectedAfter(price: number, events: readonly MarketEvent[]): number {
  for (const { action, cash } of events) price = Math.max(adjustPrice(price, action, cash || 0), 0);
  return price;
}

export function stepAt(security: Security, position: number, events: readonly MarketEvent[]): Step {
  const { days, closes } = security.trades;
  const [before, close] = [closes[position - 1], closes[position]];
  const expected = expectedAfter(before, events);
  return {
    security,
    position,
    day: days[position],
    before,
    close,
    events,
    expected,
    ratio: close / expected,
  };
}

export function closesText({ before, close }: Step): string {
  return `from ${priceText(before)} to ${priceText(close)}`;
}

/** A ratio's distance from 1, the same for a halving as for a doubling. */
export function sizeOf(ratio: number): number {
  return Math.abs(Math.log(ratio));
}

/** The lower of the middle two, so that one odd value in two does not count. 0 if there are none. */
export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  return sorted.length === 0 ? 0 : sorted[(sorted.length - 1) >> 1];
}

const NEIGHBOURS = 5;

/** The typical size of a move just before the step or just after, whichever is larger. */
export function usualMove({ security, position }: Step): number {
  const { closes } = security.trades;
  const typical = (first: number): number => {
    const sizes: number[] = [];
    for (let k = Math.max(first, 1); k < Math.min(first + NEIGHBOURS, closes.length); k++)
      sizes.push(sizeOf(closes[k] / closes[k - 1]));
    return sizes.length < 2 ? 0 : median(sizes);
  };
  return Math.max(typical(position - NEIGHBOURS), typical(position + 1));
}

/** The day's volume as a multiple of the usual one. NaN where volumes are unknown. */
export function volumeSurge({ security, position }: Step): number {
  const { volumes } = security.trades;
  const usual = median(volumes.subarray(Math.max(position - 20, 0), position));
  return usual > 0 ? volumes[position] / usual : NaN;
}
