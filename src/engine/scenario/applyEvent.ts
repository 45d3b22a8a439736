import { isoDate, monthsBefore, type Day } from '../calendar/day';
import { lastOnOrBefore } from '../calendar/lastOnOrBefore';
import { InputError } from '../InputError';
import { incomeShare, isCashPayment, type CorporateAction } from '../data/market/corporateAction';
import { crossRate } from '../data/market/exchangeRates';
import { factOn, sharesOutstandingOn } from '../data/market/facts';
import { flagReader } from '../data/market/factTimelines';
import { inUniverse, priceAt, rowOf } from '../data/market/lookups';
import type { Market, Security } from '../data/market/market';
import type { FactRow, MarketData, PriceSeries } from '../data/market/marketData';
import { tradedCloses } from '../data/market/tradedCloses';
import { scaleAction, scaleCloses } from './scaleFrom';
import type { ScenarioEvent } from './scenario';

type EventOf<Kind> = Extract<ScenarioEvent, { kind: Kind }>;

/** One company's closes as traded and its actions as paid, whatever basis its files had. */
interface Company {
  readonly security: Security;
  readonly closes: PriceSeries;
  readonly actions: readonly CorporateAction[];
}

function listedOn(market: Market, symbol: string, day: Day): Security {
  const security = market.bySymbol.get(symbol);
  if (!security) throw new InputError(`${symbol} is not in the data.`);
  if (!inUniverse(security, day) || !inUniverse(security, day - 1)) {
    throw new InputError(`${symbol} is not listed on ${isoDate(day)}. Choose another day or company.`);
  }
  return security;
}

function companyOf({ data, calendar }: Market, security: Security): Company {
  const { symbol, priceBasis, events, trades } = security;
  return {
    security,
    closes: tradedCloses(data.prices.get(symbol) ?? trades, priceBasis, events, calendar),
    actions: events.map(({ action, cash }) =>
      isCashPayment(action.type) && !Number.isNaN(cash)
        ? {
            ...action,
            amount: cash,
            capitalGain: action.capitalGain && cash * (1 - incomeShare(action)),
            currency: undefined,
            amountBasis: undefined,
          }
        : action,
    ),
  };
}

function withCompany(data: MarketData, { security, closes, actions }: Company): MarketData {
  const { symbol, name, issuer, type, exchange, listingCountry, domicile, currency, sector, description } =
    security;
  const record = { symbol, name, issuer, type, exchange, listingCountry, domicile, currency, sector };
  const others = <Row extends { symbol: string }>(rows: readonly Row[]): Row[] =>
    rows.filter((row) => row.symbol !== symbol);
  return {
    ...data,
    securities: [...others(data.securities), { ...record, description }],
    prices: new Map(data.prices).set(symbol, closes),
    actions: [...others(data.actions), ...actions],
  };
}

function withAction(data: MarketData, action: CorporateAction): MarketData {
  return { ...data, actions: [...data.actions, action] };
}

function decisionIn(
  market: Market,
  { symbol, treatment, replacement }: EventOf<'takeover' | 'bankruptcy' | 'takeover_bid' | 'index_delete'>,
  day: Day,
): Pick<CorporateAction, 'treatment' | 'otherSymbol'> {
  if (treatment !== 'replace' || replacement === undefined) return { treatment };
  if (replacement === symbol) throw new InputError(`${symbol} cannot replace itself.`);
  return { treatment, otherSymbol: listedOn(market, replacement, day).symbol };
}

function closesBetween({ days, closes, volumes }: PriceSeries, from: Day, to: Day): PriceSeries {
  const [start, end] = [lastOnOrBefore(days, from - 1) + 1, lastOnOrBefore(days, to) + 1];
  return {
    days: days.slice(start, end),
    closes: closes.slice(start, end),
    volumes: volumes.slice(start, end),
  };
}

/** The company closes at the removal's price on `day`, and is removed before the next open. */
function removed(
  market: Market,
  company: Company,
  day: Day,
  removal: Omit<CorporateAction, 'day' | 'symbol'>,
  closes = closesBetween(company.closes, -Infinity, day),
): Company {
  const last = { ...removal, day: market.calendar.addTradingDays(day, 1), symbol: company.security.symbol };
  return { ...company, closes, actions: [...company.actions.filter((action) => action.day <= day), last] };
}

function takeOver(market: Market, company: Company, day: Day, event: EventOf<'takeover'>): MarketData {
  const row = rowOf(market, day);
  const { id, currency, symbol } = company.security;
  const price = priceAt(market, row, id) * (1 + event.premium);
  if (event.acquirer === symbol) throw new InputError(`${symbol} cannot take itself over.`);
  const acquirer = event.acquirer === undefined ? undefined : listedOn(market, event.acquirer, day);
  const ratio =
    acquirer &&
    (price * crossRate(market.data.fx, currency, acquirer.currency, day)) / priceAt(market, row, acquirer.id);
  const { treatment, replacement } = event;
  const deal = { type: 'acquisition', price, otherSymbol: acquirer?.symbol, ratio, treatment } as const;
  const data = withCompany(market.data, removed(market, company, day, deal));
  if (treatment !== 'replace' || replacement === undefined) return data;
  // A takeover's other ticker is the acquirer, so the replacement is named by a deletion.
  const next = market.calendar.addTradingDays(day, 1);
  return withAction(data, { day: next, symbol, type: 'index_delete', ...decisionIn(market, event, day) });
}

function goBankrupt(market: Market, company: Company, day: Day, event: EventOf<'bankruptcy'>): MarketData {
  const price = priceAt(market, rowOf(market, day), company.security.id) * event.recovery;
  // What is left goes on trading, for rule books that hold a bankrupt member until the next review.
  const { days, closes } = company.closes;
  const remains = { ...company.closes, closes: closes.slice().fill(price, lastOnOrBefore(days, day) + 1) };
  return withCompany(
    market.data,
    removed(market, company, day, { type: 'bankruptcy', price, ...decisionIn(market, event, day) }, remains),
  );
}

function unusedSymbol({ bySymbol }: Market, parent: string): string {
  let symbol = `${parent}-SPIN`;
  for (let n = 2; bySymbol.has(symbol); n++) symbol = `${parent}-SPIN${n}`;
  return symbol;
}

/** The company goes on as two parts that move alike and together are worth what it was. */
function spinOff(
  market: Market,
  parent: Company,
  day: Day,
  { share, treatment }: EventOf<'spin_off'>,
): MarketData {
  const { security } = parent;
  const symbol = unusedSymbol(market, security.symbol);
  // A spin-off comes after its day's splits and rights, and before its dividends.
  const isLater = (action: CorporateAction): boolean =>
    action.day > day || (action.day === day && isCashPayment(action.type));
  const before = security.events.findLast((event) => event.day === day && !isLater(event.action));
  const price = share * (before?.priceAfter ?? priceAt(market, rowOf(market, day) - 1, security.id));

  const rest = withCompany(market.data, {
    security,
    closes: scaleCloses(parent.closes, day, 1 - share),
    actions: [
      ...parent.actions.map((action) => (isLater(action) ? scaleAction(action, 1 - share) : action)),
      { day, symbol: security.symbol, type: 'spin_off', otherSymbol: symbol, ratio: 1, price, treatment },
    ],
  });
  const both = withCompany(rest, {
    security: { ...security, symbol, issuer: symbol, name: `${security.name} spin-off` },
    closes: scaleCloses(closesBetween(parent.closes, day, Infinity), day, share),
    actions: parent.actions.filter(isLater).map((action) => ({ ...scaleAction(action, share), symbol })),
  });
  return { ...both, facts: [...both.facts, ...inheritedFacts(market, security, symbol, day)] };
}

function inheritedFacts(market: Market, parent: Security, symbol: string, day: Day): FactRow[] {
  const values: Record<string, FactRow['values'][string]> = {};
  for (const [name, column] of market.facts) {
    const value =
      name === 'shares_outstanding'
        ? sharesOutstandingOn(column, parent, day)
        : factOn(column, parent.id, day);
    if (value !== undefined && !Number.isNaN(value)) values[name] = value;
  }
  const later = market.data.facts.filter((row) => row.symbol === parent.symbol && row.day > day);
  return [{ day, symbol, values }, ...later.map((row) => ({ ...row, symbol }))];
}

/** The cut is announced on `day`, which the `dividend_cut` fact says for a year. */
function cutDividend(market: Market, company: Company, day: Day, event: EventOf<'dividend_cut'>): MarketData {
  const { id, symbol } = company.security;
  const factor = 1 + event.priceChange;
  const actions = company.actions.flatMap((action) => {
    if (action.day <= day) return action;
    if (action.type !== 'dividend') return scaleAction(action, factor);
    return event.cut === 1 ? [] : scaleAction(action, 1 - event.cut);
  });
  const data = withCompany(market.data, {
    ...company,
    closes: scaleCloses(company.closes, day, factor),
    actions,
  });
  const over = monthsBefore(day, -12);
  const announced = data.facts.map((row) =>
    row.symbol === symbol && row.day >= day && row.day < over
      ? { ...row, values: { ...row.values, dividend_cut: true } }
      : row,
  );
  const facts = [
    ...announced,
    { day, symbol, values: { dividend_cut: true } },
    { day: over, symbol, values: { dividend_cut: flagReader(market, 'dividend_cut', over)(id) } },
  ];
  return { ...data, facts };
}

function receiveBid(market: Market, company: Company, day: Day, event: EventOf<'takeover_bid'>): MarketData {
  const factor = 1 + event.premium;
  const data = withCompany(market.data, {
    ...company,
    closes: scaleCloses(company.closes, day, factor),
    actions: company.actions.map((action) => (action.day > day ? scaleAction(action, factor) : action)),
  });
  const bid = { day: market.calendar.addTradingDays(day, 1), symbol: company.security.symbol };
  return withAction(data, { ...bid, type: 'takeover_bid', ...decisionIn(market, event, day) });
}

function changeTicker(market: Market, { symbol }: Security, day: Day, ticker: string): MarketData {
  const otherSymbol = ticker.trim().toUpperCase();
  if (market.bySymbol.has(otherSymbol))
    throw new InputError(`The ticker ${otherSymbol} is in use. Choose another.`);
  return withAction(market.data, { day, symbol, type: 'symbol_change', otherSymbol });
}

/** The data as it would be had the event happened on a trading day. The rule book's treatments do the rest. */
export function applyEvent(market: Market, event: ScenarioEvent, day: Day): MarketData {
  const company = companyOf(market, listedOn(market, event.symbol, day));
  const { symbol } = company.security;
  switch (event.kind) {
    case 'takeover':
      return takeOver(market, company, day, event);
    case 'bankruptcy':
      return goBankrupt(market, company, day, event);
    case 'spin_off':
      return spinOff(market, company, day, event);
    case 'dividend_cut':
      return cutDividend(market, company, day, event);
    case 'takeover_bid':
      return receiveBid(market, company, day, event);
    case 'index_add':
      return withAction(market.data, { day, symbol, type: 'index_add' });
    case 'index_delete':
      return withAction(market.data, {
        day,
        symbol,
        type: 'index_delete',
        ...decisionIn(market, event, day),
      });
    case 'symbol_change':
      return changeTicker(market, company.security, day, event.ticker);
  }
}
