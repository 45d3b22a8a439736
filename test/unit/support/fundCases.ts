import { parseDay } from '../../../src/engine/calendar/day';

/** A fund's holdings on one date, from its weights by ticker. */
export function heldOn(date, weights, fund = 'FUND') {
  return Object.entries(weights).map(([symbol, weight]) => ({ day: parseDay(date), fund, symbol, weight }));
}
