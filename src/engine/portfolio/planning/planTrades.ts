import { InputError } from '../../InputError';
import { shortList } from '../../text/lists';
import { Money, ZERO } from '../account/money';
import type { Trade } from '../account/portfolio';
import { noiseOf } from './affordableReach';
import { worksheetOf, type Worksheet } from './worksheet';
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

function isWorthDoing(orders: readonly Order[], worksheet: Worksheet): boolean {
  const { positions, spare, rules } = worksheet;
  const closesOne = orders.some(({ position, change }) => !change.isZero() && closingOrder(position, rules));
  if (spare.lt(0) || closesOne) return true;

  // Rounding each amount and fee to the cent leaves up to a cent a position astray, which is not worth chasing.
  const feesRound = Number(rules.fees.perShare) > 0 || Number(rules.fees.basisPoints) > 0;
  const rounded = positions.filter(({ price }) => rules.fractional || feesRound || price.decimalPlaces() > 2);
  const untraded = positions.map((position) => orderFor(position, ZERO, rules));
  return (
    penaltyOf(untraded, worksheet) - penaltyOf(orders, worksheet) >
    rounded.length / 100 + 10 * noiseOf(worksheet)
  );
}

/** One round of trades, or undefined if no list leaves enough cash. */
function nextOrders(worksheet: Worksheet): Order[] | undefined {
  const banded = holdWithinBands(worksheet);
  // Raising cash comes before staying within the bands.
  const orders = fitWithinGains(banded) ?? (banded === worksheet ? undefined : fitWithinGains(worksheet));
  return orders && (isWorthDoing(orders, worksheet) ? orders.filter(({ change }) => !change.isZero()) : []);
}

function tradesOf(orders: readonly Order[], { taxTerms }: Worksheet): Trade[] {
  return orders
    .toSorted((a, b) => a.change.s - b.change.s || (a.position.symbol < b.position.symbol ? -1 : 1))
    .map((order) => tradeOf(order, taxTerms));
}

/** The orders with whatever further rebalances would trade netted in; undefined if that comes to no end. */
function settled(
  first: Order[] | undefined,
  request: TradeRequest,
  worksheet: Worksheet,
): Trade[] | undefined {
  let orders = first;
  for (let round = 0; orders && round < MOST_ROUNDS; round++) {
    const trades = tradesOf(orders, worksheet);
    const more = nextOrders(worksheetOf(requestAfter(request, trades)));
    if (!more?.length) return trades;
    orders = netOrders(orders, more, worksheet);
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
    throw new InputError(`The target has no price for ${shortList(unpriced.map(([symbol]) => symbol))}.`);
  }
  const worksheet = worksheetOf(request);
  const first = nextOrders(worksheet);
  if (!first) throw new InputError(whyUnaffordable(worksheet));

  let trades = settled(first, request, worksheet);
  for (const margin of MARGINS) {
    trades ??= settled(nextOrders(worksheetOf(holdingBack(margin, request))), request, worksheet);
  }
  return trades ?? tradesOf(first, worksheet);
}
