import { isoDate, type Day } from '../../calendar/day';
import { majorCurrency } from '../market/exchangeRates';
import type { Market } from '../market/market';
import type { Series } from '../market/marketData';
import { shortList } from '../../text/lists';
import { checkRateMoves } from './checkRateMoves';
import type { Finding } from './finding';

/** In calendar days: a rate carried for longer than this is out of date. Monthly rates pass. */
const OLDEST_RATE = 35;

interface Need {
  first: Day;
  last: Day;
  readonly symbols: Set<string>;
}

function needsOf({ securities, events }: Market): Map<string, Need> {
  const needs = new Map<string, Need>();
  const add = (quoted: string, symbol: string, first: Day, last: Day): void => {
    const currency = majorCurrency(quoted);
    if (currency === 'USD') return;
    const need = needs.get(currency) ?? { first, last, symbols: new Set() };
    need.first = Math.min(need.first, first);
    need.last = Math.max(need.last, last);
    need.symbols.add(symbol);
    needs.set(currency, need);
  };
  for (const { currency, symbol, trades } of securities) {
    if (trades.days.length > 0) add(currency, symbol, trades.days[0], trades.days[trades.days.length - 1]);
  }
  for (const { action, day, priceBefore } of events) {
    if (action.currency && priceBefore > 0) add(action.currency, action.symbol, day, day);
  }
  return needs;
}

function firstLack(rates: Series | undefined, { first, last }: Need): [Day, string] | undefined {
  if (!rates || rates.days.length === 0) return [first, 'There are no rates to the dollar'];
  const { days } = rates;
  if (days[0] > first) return [first, `The rates start only on ${isoDate(days[0])}`];
  for (let k = 0; k < days.length && days[k] < last; k++) {
    const until = Math.min(days[k + 1] ?? last, last);
    if (until > first && until - days[k] > OLDEST_RATE)
      return [
        Math.max(days[k] + 1, first),
        `The rate of ${isoDate(days[k])} is carried to ${isoDate(until)}`,
      ];
  }
  return undefined;
}

export function checkExchangeRates(market: Market): Finding[] {
  return [...needsOf(market)].flatMap(([currency, need]): Finding[] => {
    const rates = market.data.fx.get(currency);
    const moves = rates
      ? checkRateMoves(currency, rates).filter(
          ({ day }) => day <= need.last && day >= need.first - OLDEST_RATE,
        )
      : [];
    const lack = firstLack(rates, need);
    if (!lack) return moves;
    const cause = `${lack[1]}. Import exchange rates for ${shortList([...need.symbols], 4)}.`;
    return [{ kind: 'missing_fx', symbol: currency, day: lack[0], cause, fixes: [] }, ...moves];
  });
}
