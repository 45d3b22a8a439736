import { isoDate } from '../calendar/day';
import { isRemoval } from '../data/market/corporateAction';
import { fxAt, lastDayOf, priceAt, rowOf } from '../data/market/lookups';
import type { Market, MarketEvent } from '../data/market/market';
import { withAccount } from './edits';
import { cashInLieu } from './account/cashInLieu';
import { centsText, dollars, Money, toCents, toPrice, total } from './account/money';
import type { Holding, Lot, Portfolio } from './account/portfolio';
import type { HoldingUpdate } from './proposal';
import { withHolding } from './account/withHolding';
import type { Realised } from './account/taxStatus';
import { takeoverGain } from './tax/takeoverGain';

/** What an action leaves in place of a holding. */
interface Aftermath {
  readonly holdings: readonly Holding[];
  readonly cash: Money;
  readonly description: string;
  readonly realised?: readonly Realised[];
}

const ENDINGS: Readonly<Record<string, string>> = {
  acquisition: 'was taken over',
  merger: 'merged',
  delisting: 'was delisted',
  nationalization: 'was nationalized',
  bankruptcy: 'went bankrupt',
};

/** A ratio such as 1-for-3 is written 0.333333, and must still turn 300 shares into 100. */
function sharesTimes(quantity: string, ratio: number): string {
  const shares = new Money(quantity).times(ratio);
  const whole = shares.round();
  return (
    shares
      .minus(whole)
      .abs()
      .lt(Money.min(0.01, whole.abs().times(2e-5)))
      ? whole
      : shares.toDecimalPlaces(6)
  ).toFixed();
}

/** The holding with `ratio` shares for each, and its lots with that part of their cost. */
function converted(holding: Holding, ratio: number, costShare = 1): Holding {
  const lots = holding.lots.map((lot): Lot => ({
    ...lot,
    quantity: sharesTimes(lot.quantity, ratio),
    cost: lot.cost && centsText(new Money(lot.cost).times(costShare)),
  }));
  return { symbol: holding.symbol, kind: 'security', quantity: sharesTimes(holding.quantity, ratio), lots };
}

/** The part of the parent's value that a spin-off takes with it. */
function spunOffShare(
  market: Market,
  { day, security, other, action, priceBefore, priceAfter }: MarketEvent,
): number {
  if (action.price !== undefined) return 1 - priceAfter / priceBefore;
  const row = rowOf(market, day);
  const usdPrice = (id: number): number =>
    priceAt(market, row, id) * fxAt(market, row, market.securities[id]);
  const spun = other < 0 ? 0 : usdPrice(other) * (action.ratio ?? 0);
  return spun / (spun + usdPrice(security)) || 0;
}

function outcomeOf(
  market: Market,
  event: MarketEvent,
  holding: Holding,
  fractional: boolean,
): Aftermath | undefined {
  const { type, action, shareFactor } = event;
  const { symbol, quantity, name } = holding;
  const { ratio, otherSymbol } = action;
  const row = rowOf(market, event.day);
  const rate = fxAt(market, Math.max(0, row - 1), market.securities[event.security]);
  const otherPrice =
    event.other < 0
      ? NaN
      : priceAt(market, row, event.other) * fxAt(market, row, market.securities[event.other]);
  /** A holding that has a fraction already shows that its account can hold one. */
  const received = (shares: Holding, price: number): Aftermath & { quantity: string } => {
    const paid = cashInLieu(shares, fractional || !new Money(quantity).isInteger() ? NaN : price);
    return {
      holdings: Number(paid.holding.quantity) === 0 ? [] : [paid.holding],
      quantity: paid.holding.quantity,
      cash: paid.cash,
      description: paid.cash.isZero() ? '' : `, with ${dollars(paid.cash)} in cash for the fraction`,
    };
  };
  if (type === 'split' || type === 'stock_dividend') {
    const price = holding.price && toPrice(new Money(holding.price).div(shareFactor)).toFixed();
    const shares = { ...holding, ...converted(holding, shareFactor), ...(price && { price }) };
    const split = received(shares, event.priceAfter * rate);
    const what = type === 'split' ? 'split' : 'paid a stock dividend';
    return {
      ...split,
      description: `${symbol} ${what}: ${quantity} shares become ${split.quantity}${split.description}.`,
    };
  }
  if (type === 'spin_off' && ratio && otherSymbol) {
    const spun = { ...converted(holding, ratio, spunOffShare(market, event)), symbol: otherSymbol };
    const lots = holding.lots.map((lot, i) => ({
      ...lot,
      cost: lot.cost && centsText(new Money(lot.cost).minus(spun.lots[i].cost ?? 0)),
    }));
    const parent: Holding = { symbol, kind: 'security', ...(name && { name }), quantity, lots };
    const added = received(spun, otherPrice);
    return {
      holdings: [parent, ...added.holdings],
      cash: added.cash,
      description: `${symbol} spun off ${otherSymbol}: ${added.quantity} shares are added${added.description}.`,
    };
  }
  if (!isRemoval(type) || type === 'suspension') return undefined;
  const lead = `${symbol} ${ENDINGS[type]}: ${quantity} shares become`;
  if (ratio && otherSymbol) {
    const swapped = received({ ...converted(holding, ratio), symbol: otherSymbol }, otherPrice);
    return {
      ...swapped,
      description: `${lead} ${swapped.quantity} of ${otherSymbol}${swapped.description}.`,
    };
  }
  const price = (action.price ?? event.priceBefore) * rate;
  if (Number.isNaN(price)) return undefined;
  const cash = toCents(toPrice(price).times(quantity));
  const basis = action.price === undefined ? ', at the last price' : '';
  const realised = takeoverGain(holding, cash, event.day);
  return { holdings: [], cash, realised, description: `${lead} ${dollars(cash)} in cash${basis}.` };
}

/** Runs the holdings through each later action in turn, so that one's new shares meet the next. */
function replay(
  portfolio: Portfolio,
  market: Market,
): { updates: HoldingUpdate[]; holdings: Holding[]; cash: Money; realised: Realised[] } {
  const firstRow = Math.min(Math.max(0, rowOf(market, portfolio.asOf) + 1), market.days.length);
  const updates: HoldingUpdate[] = [];
  const payments: Money[] = [];
  const realised = [...(portfolio.realised ?? [])];
  let { holdings } = portfolio;
  for (const event of market.events.slice(market.firstEvent[firstRow])) {
    if (event.type === 'dividend') continue;
    const { symbol } = market.securities[event.security];
    const key = `${isoDate(event.day)} ${event.type} ${symbol}`;
    const holding = holdings.find((held) => held.symbol === symbol && held.kind === 'security');
    const outcome =
      holding &&
      !portfolio.settledActions.includes(key) &&
      outcomeOf(market, event, holding, portfolio.rules.fractional);
    if (!outcome) continue;
    holdings = outcome.holdings.reduce<Holding[]>(
      withHolding,
      holdings.filter((held) => held !== holding),
    );
    payments.push(outcome.cash);
    realised.push(...(outcome.realised ?? []));
    updates.push({ key, symbol, day: event.day, description: outcome.description });
  }
  return { updates, holdings, realised, cash: total([portfolio.cash, ...payments]) };
}

/** The splits, spin-offs and takeovers since the day of the holdings. Tickers must be spelt as in the market. */
export function pendingUpdates(portfolio: Portfolio, market: Market): HoldingUpdate[] {
  return replay(portfolio, market).updates;
}

/** A price override of a changed holding is dropped, as it was for the old shares. */
export function withUpdates(portfolio: Portfolio, market: Market): Portfolio {
  const { updates, holdings, cash, realised } = replay(portfolio, market);
  const priceOverrides = portfolio.priceOverrides.filter(({ symbol }) =>
    updates.every((update) => update.symbol !== symbol),
  );
  const asOf = Math.max(portfolio.asOf, lastDayOf(market));
  return withAccount(
    { ...portfolio, priceOverrides, ...(realised.length > 0 && { realised }) },
    { holdings, cash: centsText(cash) },
    asOf,
  );
}
