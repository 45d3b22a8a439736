import { isoDate } from '../../calendar/day';
import { isRemoval } from '../market/corporateAction';
import type { Market, MarketEvent } from '../market/market';
import { GAP_DAYS, missingDays } from './checkContinuity';
import type { Finding, Fix } from './finding';
import { adjustEarlierCloses, endSeries, makeDistribution, makeSplit } from './fixes';
import { isMarketMove } from './isMarketMove';
import { closesText, sizeOf, volumeSurge, type Step } from './step';
import { moveText, priceText, splitText } from './wording';

/** A smaller fall than to this share of the price, or the matching rise, is never looked at. */
export const SUSPECT_RATIO = 0.69;
/** Between the two, only a move that matches a split closely is reported. */
const JUMP_RATIO = 0.6;
const SPLITS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100].flatMap((n) => [n, 1 / n]);
/** In calendar days: how far a listed split may be from its jump, and a removal from the collapse before it. */
const NEARBY_DAYS = 14;

function matchingSplit(ratio: number, tolerance: number): number | undefined {
  const misfit = (split: number): number => sizeOf(ratio * split);
  const best = SPLITS.reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
  return misfit(best) <= tolerance ? best : undefined;
}

/** A listed split of the jump's size, dated a little earlier or later. */
function misdatedSplit({ security, day, ratio }: Step): MarketEvent | undefined {
  return security.shareEvents.find(
    (event) =>
      event.day !== day &&
      Math.abs(event.day - day) <= NEARBY_DAYS &&
      sizeOf(ratio * event.shareFactor) < 0.1,
  );
}

function redate({ security, day }: Step, { action, shareFactor }: MarketEvent): Fix {
  if (security.priceBasis !== 'traded') return adjustEarlierCloses(day, shareFactor);
  return { label: `Move the split to ${isoDate(day)}`, remove: [action], add: [{ ...action, day }] };
}

function isExplained({ security, day, events }: Step): boolean {
  return (
    events.some(({ type, action }) => type === 'spin_off' && action.price === undefined) ||
    security.events.some(
      (event) =>
        isRemoval(event.type) &&
        event.day <= day + NEARBY_DAYS &&
        (event.type !== 'suspension' || event.day >= day || events.includes(event)),
    )
  );
}

/** A lone close far from both its neighbours. */
function checkBadClose(step: Step): Finding | undefined {
  const { security, position, day, close, ratio, expected } = step;
  const next = security.trades.closes[position + 1];
  if (!(sizeOf(next / expected) < Math.min(sizeOf(ratio) / 5, 0.15))) return undefined;
  return {
    kind: 'bad_close',
    symbol: security.symbol,
    day,
    cause: `The close goes ${closesText(step)} and straight back to ${priceText(next)}.`,
    doubt: ratio - 1,
    fixes: [{ label: `Drop the close of ${priceText(close)}`, drop: { from: day, until: day + 1 } }],
  };
}

/** Diagnoses a move beyond `SUSPECT_RATIO` that the step's own actions do not account for. */
export function checkJump(market: Market, step: Step): Finding | undefined {
  const { security, position, day, ratio, expected, close } = step;
  if (Number.isNaN(ratio) || isExplained(step)) return undefined;
  if (sizeOf(ratio) < sizeOf(JUMP_RATIO) && matchingSplit(ratio, 0.02) !== 1.5) return undefined;
  if (isMarketMove(market, step)) return undefined;
  const badClose = checkBadClose(step);
  if (badClose) return badClose;

  const found = { symbol: security.symbol, day, doubt: Number.isFinite(ratio) ? ratio - 1 : undefined };
  const end = endSeries(market.calendar, security, security.trades.days[position - 1]);
  if (close === 0 || expected === 0)
    return { ...found, kind: 'jump', cause: `The close goes ${closesText(step)}.`, fixes: [end] };

  const move = `The close goes ${closesText(step)} (${moveText(ratio)})`;
  const listed = misdatedSplit(step);
  if (listed) {
    return {
      ...found,
      kind: 'split',
      cause: `${move}, which matches the ${splitText(listed.shareFactor)} split listed on ${isoDate(listed.day)}. The closes do not allow for it on that day.`,
      fixes: [redate(step, listed)],
    };
  }

  const split = matchingSplit(ratio, 0.08);
  const asSplit = makeSplit(step, split ?? Number((1 / ratio).toPrecision(3)));
  const gap = missingDays(market.calendar, security.trades.days, position);
  // A reverse split thins the volume. A new listing under an old ticker swells it.
  if (gap > GAP_DAYS || (ratio > 4 && volumeSurge(step) > 3)) {
    const sign = gap > GAP_DAYS ? `after ${gap} trading days without one` : 'on far higher volume';
    return {
      ...found,
      kind: 'reused_ticker',
      cause: `${move} ${sign}. The ticker may have passed to another company.`,
      fixes: [end, asSplit],
    };
  }

  const scale = [{ from: -Infinity, until: day, closes: ratio, volumes: 1 }];
  const paidOut =
    ratio < 1
      ? makeDistribution(
          step,
          Number((expected - close).toPrecision(8)),
          security.priceBasis === 'total_return' ? { scale } : {},
        )
      : [];
  return {
    ...found,
    kind: 'jump',
    cause: `${move}, and no corporate action explains it.${split ? ` It looks like a ${splitText(split)} split.` : ''}`,
    fixes: split ? [asSplit, ...paidOut, end] : [...paidOut, asSplit, end],
  };
}
