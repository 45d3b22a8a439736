import { inCurrency } from '../analytics/inCurrency';
import { securitySeries } from '../analytics/securitySeries';
import { civilDate, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { isRemoval, type ActionType, type CorporateAction } from '../data/market/corporateAction';
import { majorCurrency } from '../data/market/exchangeRates';
import type { Market, Security } from '../data/market/market';
import type { PriceSeries, SecurityRecord, Series } from '../data/market/marketData';
import type { IndexRun } from '../index/calculation/indexRun';
import { InputError } from '../InputError';
import { cashGrowth } from './cashGrowth';
import { CASH } from './model';

/** A line of a model, dressed as one security. */
export interface SleeveData {
  readonly record: SecurityRecord;
  readonly prices: PriceSeries;
  readonly actions: readonly CorporateAction[];
  /** Its total return, on the trading days on which it has a close. */
  readonly growth: Series;
  /** Its price return is unknown. */
  readonly totalReturnOnly: boolean;
  /** The first day without it, if it leaves the market for good. */
  readonly leaves?: Day;
}

/** An index committee's decisions, and an issuer's ticker and share count, are nothing to an account. */
const IGNORED = new Set<ActionType>([
  'share_change',
  'symbol_change',
  'index_add',
  'index_delete',
  'takeover_bid',
]);

/** An index spreads a dividend over all its members, but an account buys more of the fund that paid it. */
function reinvestment(symbol: string, day: Day, priceBefore: number, priceAfter: number): CorporateAction {
  return { symbol, day, type: 'share_change', ratio: priceBefore / priceAfter };
}

/** A security with these closes, which pays whatever dividends give it this total return. */
function synthetic(
  record: SecurityRecord,
  closes: Float64Array,
  growth: Series,
  totalReturnOnly: boolean,
): SleeveData {
  const { symbol } = record;
  const { days, values } = growth;
  const actions: CorporateAction[] = [];
  let scale = 1;
  const adjusted = closes.slice();
  for (let k = 1; k < days.length; k++) {
    const before = adjusted[k - 1];
    const after = (closes[k] * scale * values[k - 1]) / values[k];
    // No dividend is negative, so a total return below the price return comes off the price.
    if (after > before) scale *= before / after;
    else if (after > 0 && after < before * (1 - 1e-12)) {
      actions.push(
        { symbol, day: days[k], type: 'dividend', amount: before - after },
        reinvestment(symbol, days[k], before, after),
      );
    }
    adjusted[k] = closes[k] * scale;
  }
  return {
    record: { ...record, priceBasis: totalReturnOnly && actions.length === 0 ? 'total_return' : 'traded' },
    prices: { days, closes: adjusted, volumes: new Float64Array(days.length).fill(NaN) },
    actions,
    growth,
    totalReturnOnly,
  };
}

function recordOf({ data }: Market, { symbol, type, currency }: Security): SecurityRecord {
  const record = data.securities.find((one) => one.symbol === symbol);
  // An index never holds a benchmark, but a model or a blend may.
  return { ...record, symbol, currency, type: type === 'benchmark' ? 'etf' : record?.type };
}

export function securitySleeve(market: Market, security: Security): SleeveData {
  const { symbol, events, trades, absences } = security;
  const dividends = events.filter(
    ({ type, cash, priceAfter }) => type === 'dividend' && cash > 0 && priceAfter > 0,
  );
  return {
    record: recordOf(market, security),
    prices: market.data.prices.get(symbol) ?? trades,
    actions: [
      ...events.flatMap(({ action }) =>
        IGNORED.has(action.type) ? [] : { ...action, treatment: undefined },
      ),
      ...dividends.map(({ day, priceBefore, priceAfter }) =>
        reinvestment(symbol, day, priceBefore, priceAfter),
      ),
    ],
    growth: securitySeries(market, security, 'gtr'),
    totalReturnOnly: security.totalReturnOnly,
    leaves: absences.find(({ until }) => until === Infinity)?.from,
  };
}

/** A security that moves as `standIn` did until its own first close. */
export function splicedSleeve(market: Market, security: Security, standIn: Security): SleeveData {
  const [from, to] = [standIn, security].map(({ currency }) => majorCurrency(currency));
  const totalReturnOnly = security.totalReturnOnly || standIn.totalReturnOnly;
  const spliced = (variant: 'pr' | 'gtr'): Series => {
    const own = securitySeries(market, security, variant);
    const early = inCurrency(securitySeries(market, standIn, variant), market.data.fx, from, to);
    if (!early)
      throw new InputError(`${standIn.symbol} is in ${from}, and there are no exchange rates to ${to}.`);
    const count = lastOnOrBefore(early.days, own.days[0] - 1) + 1;
    const link = own.values[0] / early.values[lastOnOrBefore(early.days, own.days[0])];
    return {
      days: Int32Array.from([...early.days.subarray(0, count), ...own.days]),
      values: Float64Array.from([
        ...early.values.subarray(0, count).map((value) => value * link),
        ...own.values,
      ]),
    };
  };
  const { values } = spliced(totalReturnOnly ? 'gtr' : 'pr');
  const scale = security.trades.closes[security.trades.closes.length - 1] / values[values.length - 1];
  const closes = values.map((value) => value * scale);
  const sleeve = synthetic(recordOf(market, security), closes, spliced('gtr'), totalReturnOnly);
  const removals = security.events.flatMap(({ action }) =>
    isRemoval(action.type) ? { ...action, treatment: undefined } : [],
  );
  return {
    ...sleeve,
    actions: [...sleeve.actions, ...removals],
    leaves: securitySleeve(market, security).leaves,
  };
}

/** Interest builds up in the price and is paid each month, as in a fund of Treasury bills. */
export function cashSleeve({ data, days }: Market, currency: string): SleeveData {
  const values = cashGrowth(data, days);
  let paidUpTo = 1;
  const closes = values.map((value, k) => {
    if (k > 0 && civilDate(days[k]).month !== civilDate(days[k - 1]).month)
      paidUpTo = Math.max(paidUpTo, values[k - 1]);
    return value / paidUpTo;
  });
  return synthetic({ symbol: CASH, name: 'Cash', type: 'etf', currency }, closes, { days, values }, false);
}

export function indexSleeve(symbol: string, { book, days, levels, variants }: IndexRun): SleeveData {
  const totalReturnOnly = !variants.includes('pr');
  const record = { symbol, name: book.name, type: 'etf', currency: book.currency } as const;
  return synthetic(
    record,
    totalReturnOnly ? levels.gtr : levels.pr,
    { days, values: levels.gtr },
    totalReturnOnly,
  );
}
