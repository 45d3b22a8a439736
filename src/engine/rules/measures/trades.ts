import type { Calendar } from '../../calendar/Calendar';
import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { Security } from '../../data/market/market';

/** The latest trade on or before a day. A security that has missed no day needs no search. */
export function lastTrade(
  calendar: Calendar,
  { trades, isUnbroken, firstClose }: Security,
  day: Day,
): number {
  if (!isUnbroken) return lastOnOrBefore(trades.days, day);
  const position = calendar.tradingDaysThrough(day) - calendar.tradingDaysThrough(firstClose);
  return Math.max(Math.min(position, trades.volumes.length - 1), -1);
}
