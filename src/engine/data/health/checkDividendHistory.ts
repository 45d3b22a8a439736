import { isoDate } from '../../calendar/day';
import type { MarketEvent } from '../market/market';
import type { Finding } from './finding';
import { removeAction } from './fixes';
import type { Step } from './step';
import { priceText } from './wording';

/** Two equal dividends within this many calendar days are one. */
const REPEAT_DAYS = 5;
const FEWEST_DIVIDENDS = 8;
/** How many standard errors from nothing the average surprise on ex-dates must be. */
const STANDARD_ERRORS = 6;

export function checkRepeats(events: readonly MarketEvent[]): Finding[] {
  const findings: Finding[] = [];
  let previous: MarketEvent | undefined;
  for (const event of events) {
    if (!(event.cash > 0 && event.priceBefore > 0)) continue;
    const share = event.cash / event.priceBefore;
    // Money funds pay the same tiny amount every day.
    if (previous?.cash === event.cash && event.day - previous.day <= REPEAT_DAYS && share > 0.001) {
      findings.push({
        kind: 'booked_twice',
        symbol: event.action.symbol,
        day: event.day,
        cause: `A payment of ${priceText(event.cash)} is listed again, after the one on ${isoDate(previous.day)}.`,
        doubt: share,
        fixes: [removeAction(event)],
      });
    }
    previous = event;
  }
  return findings;
}

/** One small dividend is lost in the day's noise, but over many ex-dates the price must fall by them. */
export function checkExDates(steps: readonly Step[]): Finding[] {
  const count = steps.length;
  if (count < FEWEST_DIVIDENDS) return [];
  let paid = 0;
  let surprise = 0;
  let squares = 0;
  for (const { before, expected, ratio } of steps) {
    paid += (before / expected - 1) / count;
    surprise += (ratio - 1) / count;
    squares += (ratio - 1) ** 2;
  }
  const error = Math.sqrt(Math.max(squares - count * surprise ** 2, 0) / (count - 1) / count);
  if (!(surprise > 0.6 * paid && surprise > STANDARD_ERRORS * error)) return [];
  const [{ security, day }] = steps;
  return [
    {
      kind: 'dividends_included',
      symbol: security.symbol,
      day,
      cause: `Over ${count} ex-dates the price does not fall by the dividends. The closes seem to include them already, so total return counts them twice.`,
      doubt: (1 + surprise) ** count - 1,
      fixes: [{ label: 'Treat the closes as adjusted for dividends', priceBasis: 'total_return' }],
    },
  ];
}
