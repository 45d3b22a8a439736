import { civilDate, type Day } from '../../calendar/day';
import { total, type Money } from '../account/money';
import type { Trade } from '../account/portfolio';

export interface DatedTrades {
  readonly day: Day;
  readonly trades: readonly Trade[];
}

/** The estimated gains of the sales whose lots are known. */
export function realisedGains(trades: readonly Trade[]): Record<'shortTerm' | 'longTerm' | 'net', Money> {
  const shortTerm = total(trades.map((trade) => trade.gain?.shortTerm ?? 0));
  const longTerm = total(trades.map((trade) => trade.gain?.longTerm ?? 0));
  return { shortTerm, longTerm, net: shortTerm.plus(longTerm) };
}

export function tradesInYearOf(day: Day, history: readonly DatedTrades[]): Trade[] {
  const { year } = civilDate(day);
  return history.filter((entry) => civilDate(entry.day).year === year).flatMap(({ trades }) => trades);
}

/** The net gain of the rebalances in the day's calendar year. */
export function realisedInYearOf(day: Day, history: readonly DatedTrades[]): Money {
  return realisedGains(tradesInYearOf(day, history)).net;
}
