import { InputError } from '../../InputError';
import { listOf } from '../listOf';
import { Money, ZERO } from '../account/money';
import type { Trade } from '../account/portfolio';
import { noiseOf } from './affordableReach';
import { bookOf, type Book } from './worksheet';
import { penaltyOf } from './fitOrders';
import { fitWithinGains } from './fitWithinGains';
import { holdWithinBands } from './holdWithinBands';
import { netOrders } from './netOrders';
import { closingOrder, orderFor, tradeOf, type Order } from './order';
import { requestAfter, type TradeRequest } from './tradeRequest';
import { whyUnaffordable } from './whyUnaffordable';

const MOST_ROUNDS = 20;
/** The dollars of cash and of the gains budget that a fresh start holds back, where a list does not settle. */
const MARGINS = [0.05, 1, 20];

function isWorthDoing(orders: readonly Order[], book: Book): boolean {
  const { positions, spare, rules } = book;
  const closesOne = orders.some(({ position, change }) => !change.isZero() && closingOrder(position, rules));
  if (spare.lt(0) || closesOne) return true;

  // Rounding each amount and fee to the cent leaves up to a cent a position astray, which is not worth chasing.
  const feesRound = Number(rules.fees.perShare) > 0 || Number(rules.fees.basisPoints) > 0;
  const rounded = positions.filter(({ price }) => rules.fractional || feesRound || price.decimalPlaces() > 2);
  const untraded = positions.map((position) => orderFor(position, ZERO, rules));
  return penaltyOf(untraded, book) - penaltyOf(orders, book) > rounded.length / 100 + 10 * noiseOf(book);
}

/** One round of trades, or undefined if no list leaves enough cash. */
function nextOrders(book: Book): Order[] | undefined {
  const banded = holdWithinBands(book);
  // Raising cash comes before staying within the bands.
  const orders = fitWithinGains(banded) ?? (banded === book ? undefined : fitWithinGains(book));
  return orders && (isWorthDoing(orders, book) ? orders.filter(({ change }) => !change.isZero()) : []);
}

function tradesOf(orders: readonly Order[], { taxTerms }: Book): Trade[] {
  return orders
    .toSorted((a, b) => a.change.s - b.change.s || (a.position.symbol < b.position.symbol ? -1 : 1))
    .map((order) => tradeOf(order, taxTerms));
}

/** The orders with whatever further rebalances would trade netted in; undefined if that comes to no end. */
function settled(first: Order[] | undefined, request: TradeRequest, book: Book): Trade[] | undefined {
  let orders = first;
  for (let round = 0; orders && round < MOST_ROUNDS; round++) {
    const trades = tradesOf(orders, book);
    const more = nextOrders(bookOf(requestAfter(request, trades)));
    if (!more?.length) return trades;
    orders = netOrders(orders, more, book);
  }
  return undefined;
}

function holdingBack(margin: number, request: TradeRequest): TradeRequest {
  const { reserve, gainsBudget } = request.rules;
  const rules = {
    ...request.rules,
    reserve: new Money(reserve).plus(margin).toFixed(),
    gainsBudget: gainsBudget && new Money(gainsBudget).minus(margin).toFixed(),
  };
  return { ...request, rules };
}

/**
 * The trades that bring an account nearest to its target, sales first.
 *
 * Fees and constraints can leave something for a second rebalance to do. Those trades are netted into the
 * list until none are left, so that rebalancing twice in a row trades only once.
 */
export function planTrades(request: TradeRequest): Trade[] {
  const unpriced = [...request.weights].filter(
    ([symbol, weight]) => weight > 0 && !request.prices.has(symbol),
  );
  if (unpriced.length > 0) {
    throw new InputError(`The target has no price for ${listOf(unpriced.map(([symbol]) => symbol))}.`);
  }
  const book = bookOf(request);
  const first = nextOrders(book);
  if (!first) throw new InputError(whyUnaffordable(book));

  let trades = settled(first, request, book);
  for (const margin of MARGINS) {
    trades ??= settled(nextOrders(bookOf(holdingBack(margin, request))), request, book);
  }
  return trades ?? tradesOf(first, book);
}
