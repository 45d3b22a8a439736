import { isoDate, type Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { InputError } from '../../InputError';
import { actionFault, isRemoval } from './corporateAction';
import type { MarketData, PriceSeries } from './marketData';

export interface TickerChange {
  readonly day: Day;
  readonly from: string;
  readonly to: string;
  /** Rows under the old ticker from the day on are another company's. */
  readonly isOldReused: boolean;
  /** Rows under the new ticker before the day are another company's. */
  readonly wasNewUsed: boolean;
}

/** Two files of one company differ by rounding, and on the days of its dividends and splits. */
const SAME_RETURN = 0.002;

/** Whether two series move alike on the days that they share in a span. Undefined if they share too few. */
function moveAlike(a: PriceSeries, b: PriceSeries, from: Day, until: Day): boolean | undefined {
  const ratios: number[] = [];
  a.days.forEach((day, k) => {
    const other = day >= from && day < until ? lastOnOrBefore(b.days, day) : -1;
    if (b.days[other] === day) ratios.push(a.closes[k] / b.closes[other]);
  });
  if (ratios.length === 0) return undefined;
  if (ratios.length < 5) return ratios.every((ratio) => Math.abs(ratio - 1) < SAME_RETURN);
  const steady = ratios.slice(1).filter((ratio, k) => Math.abs(ratio / ratios[k] - 1) < SAME_RETURN);
  return steady.length >= 0.8 * (ratios.length - 1);
}

/** A vendor may go on under the old ticker, or give the whole past under the new. The closes tell which. */
function judged(data: MarketData, day: Day, from: string, to: string): TickerChange {
  const [old, next] = [data.prices.get(from), data.prices.get(to)];
  const wasRemoved = data.actions.some(
    (action) =>
      action.symbol === to && action.day < day && isRemoval(action.type) && action.type !== 'suspension',
  );
  if (!old?.days.length || !next?.days.length)
    return { day, from, to, isOldReused: false, wasNewUsed: wasRemoved };
  const [oldEnd, nextEnd] = [old.days[old.days.length - 1], next.days[next.days.length - 1]];
  const oldResumes = old.days[lastOnOrBefore(old.days, day - 1) + 1];
  const oldStops = old.days[lastOnOrBefore(old.days, day - 1)];
  const nextResumes = next.days[lastOnOrBefore(next.days, day - 1) + 1];
  return {
    day,
    from,
    to,
    isOldReused:
      oldEnd >= day && nextEnd >= day && !(moveAlike(old, next, day, Infinity) ?? oldResumes < nextResumes),
    wasNewUsed:
      wasRemoved ||
      (old.days[0] < day &&
        next.days[0] < day &&
        !(moveAlike(old, next, -Infinity, day) ?? next.days[0] > oldStops)),
  };
}

/** The changes of ticker that have yet to be applied, oldest first. */
export function tickerChanges(data: MarketData): TickerChange[] {
  const changes = new Map<string, TickerChange>();
  for (const action of data.actions) {
    if (action.type !== 'symbol_change' || action.formerSymbol !== undefined) continue;
    const { day, symbol, otherSymbol = '' } = action;
    const rival = changes.get(`${symbol} ${day}`)?.to ?? otherSymbol;
    const fault =
      actionFault(action) ??
      (rival !== otherSymbol && `the ticker changes both to ${rival} and to ${otherSymbol}`);
    if (fault) throw new InputError(`${symbol} on ${isoDate(day)}: ${fault}.`);
    changes.set(`${symbol} ${day}`, judged(data, day, symbol, otherSymbol));
  }
  return [...changes.values()].sort((a, b) => a.day - b.day);
}

/** The ticker left to a company whose own has passed to another. */
export function displacedTicker({ to }: TickerChange): string {
  return `${to}-OLD`;
}

/** Makes the function that gives the latest ticker of the company to which a row of some ticker and day belongs. */
export function latestTickers(changes: readonly TickerChange[]): (symbol: string, day: Day) => string {
  const involved = new Set(changes.flatMap(({ from, to }) => [from, to]));
  const follow = ({ to, day }: TickerChange): string => {
    const next = changes.find((change) => change.from === to && change.day > day);
    return next ? follow(next) : to;
  };
  return (symbol, day) => {
    if (!involved.has(symbol)) return symbol;
    const own = changes.filter(({ from, to }) => from === symbol || to === symbol);
    const past = own.filter((change) => change.day <= day);
    const coming = own.filter((change) => change.day > day);
    // Where two companies swap tickers on one day, the one that takes a ticker has it from then on.
    const last =
      past.find((change) => change.day === past.at(-1)?.day && change.to === symbol) ?? past.at(-1);
    const next =
      coming.find((change) => change.day === coming[0].day && change.from === symbol) ?? coming.at(0);
    if (next?.from === symbol) return follow(next);
    if (last?.to === symbol && !next) return symbol;
    if (last?.from === symbol && !last.isOldReused) return follow(last);
    if (!next) return symbol;
    return next.wasNewUsed ? displacedTicker(next) : follow(next);
  };
}
