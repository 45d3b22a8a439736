import { rowOf } from '../market/lookups';
import type { Market } from '../market/market';
import { sizeOf, usualMove, volumeSurge, type Step } from './step';

/** In turmoil, a move of up to this many usual moves is believable. */
const USUAL_MOVES = 12;
/** News brings this many times the volume that a split of the same size would. */
const NEWS_VOLUME = 3;
/** Neither news nor a panic excuses a price multiplied or divided by more than this. */
const LARGEST_EXCUSED = 4;
/** A panic is a day on which this share of securities, and at least three, move by this much. */
const PANIC = 0.1;

function isPanic(market: Market, { day }: Step): boolean {
  const { prices, securities, events, firstEvent } = market;
  const row = rowOf(market, day);
  const acting = new Set(events.slice(firstEvent[row], firstEvent[row + 1]).map(({ security }) => security));
  let priced = 0;
  let moved = 0;
  for (let id = 0; id < securities.length; id++) {
    const size = sizeOf(prices[row * securities.length + id] / prices[(row - 1) * securities.length + id]);
    if (Number.isNaN(size) || acting.has(id)) continue;
    priced++;
    if (size > PANIC) moved++;
  }
  return moved >= Math.max(3, priced * PANIC);
}

/** Whether a large move looks real: amid wild days, on the volume that news brings, or in a market-wide panic. */
export function isMarketMove(market: Market, step: Step): boolean {
  const size = sizeOf(step.ratio);
  if (size < USUAL_MOVES * usualMove(step)) return true;
  if (size > sizeOf(LARGEST_EXCUSED)) return false;
  return volumeSurge(step) >= NEWS_VOLUME * Math.max(1, 1 / step.ratio) || isPanic(market, step);
}
