import { isoDate } from '../../calendar/day';
import type { Calendar } from '../../calendar/Calendar';
import { absenceOn, lastDayOf } from '../market/lookups';
import type { Absence, Market, Security } from '../market/market';
import type { Finding } from './finding';
import { endSeries } from './fixes';
import { priceText } from './wording';

/** More trading days than this without a close are a gap. The longest foreign holidays are shorter. */
export const GAP_DAYS = 10;
/** This many equal closes in a row are stale. */
const STALE_CLOSES = 10;

/** The trading days between a close and the one before it. */
export function missingDays(calendar: Calendar, days: Int32Array, position: number): number {
  return calendar.tradingDaysThrough(days[position]) - calendar.tradingDaysThrough(days[position - 1]) - 1;
}

/** `positions` are those of the closes that end a gap. The longest gap stands for all. */
export function checkGaps(calendar: Calendar, security: Security, positions: readonly number[]): Finding[] {
  const { symbol, trades } = security;
  const { days } = trades;
  const removalIn = (k: number): Absence | undefined => absenceOn(security, days[k] - 1);
  const findings: Finding[] = [];

  const reuse = positions.find(
    (k) => removalIn(k)?.until === Infinity && removalIn(k)?.type !== 'bankruptcy',
  );
  if (reuse !== undefined) {
    findings.push({
      kind: 'reused_ticker',
      symbol,
      day: days[reuse],
      cause: `Closes start again after the ${removalIn(reuse)?.type}. The ticker may have passed to another company, which no index can hold under it.`,
      fixes: [endSeries(calendar, security, days[reuse - 1])],
    });
  }

  const gaps = positions.filter((k) => !removalIn(k));
  if (gaps.length === 0) return findings;
  const longest = gaps.reduce((a, b) =>
    missingDays(calendar, days, b) > missingDays(calendar, days, a) ? b : a,
  );
  const day = calendar.addTradingDays(days[longest - 1], 1);
  const isSparse = gaps.length > 2 && gaps.length >= days.length / 2;
  const more = gaps.length > 1 ? ` It is the longest of ${gaps.length} gaps.` : '';
  const suspend = { label: 'Make it a suspension', add: [{ day, symbol, type: 'suspension' as const }] };
  return findings.concat({
    kind: 'gap',
    symbol,
    day,
    cause: isSparse
      ? 'The closes are monthly or rarer, so each is carried for weeks and daily risk figures mean little. Import daily prices.'
      : `There is no close for ${missingDays(calendar, days, longest)} trading days, until ${isoDate(days[longest])}, so the last price is carried.${more}`,
    fixes: isSparse ? [] : [suspend, endSeries(calendar, security, days[longest - 1])],
  });
}

/** The longest run of equal closes starts at `position`. A price that never moves at all is taken as meant. */
export function checkStale(
  calendar: Calendar,
  security: Security,
  position: number,
  length: number,
): Finding[] {
  const { days, closes } = security.trades;
  const lastDay = days[position + length - 1];
  if (length < STALE_CLOSES || length === days.length || absenceOn(security, lastDay)) return [];
  const drop = { label: 'Drop the repeated closes', drop: { from: days[position] + 1, until: lastDay + 1 } };
  return [
    {
      kind: 'stale',
      symbol: security.symbol,
      day: days[position + 1],
      cause: `The close stays at ${priceText(closes[position])} for ${length} trading days, through ${isoDate(lastDay)}.`,
      fixes: [position + length === days.length ? endSeries(calendar, security, days[position]) : drop],
    },
  ];
}

export function checkEnd(market: Market, security: Security): Finding[] {
  const { calendar } = market;
  // The last close may be dated on a day when the NYSE was shut, as monthly ones often are.
  const last =
    security.trades.days.length > 0 ? market.data.prices.get(security.symbol)?.days.at(-1) : undefined;
  const end = lastDayOf(market);
  if (last === undefined || calendar.tradingDaysThrough(end) - calendar.tradingDaysThrough(last) <= GAP_DAYS)
    return [];
  if (absenceOn(security, end)) return [];
  return [
    {
      kind: 'ends_early',
      symbol: security.symbol,
      day: calendar.addTradingDays(last, 1),
      cause: `The closes stop on ${isoDate(last)} with no takeover or delisting listed, so that price is carried to ${isoDate(end)}.`,
      fixes: security.type === 'benchmark' ? [] : [endSeries(calendar, security, last)],
    },
  ];
}
