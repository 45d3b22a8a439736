import { InputError } from '../../InputError';
import { shortList } from '../../text/lists';
import { Money } from '../account/money';
import type { Trade } from '../account/portfolio';
import type { Booked } from '../tax/bookTrades';
import { isOptimised, nextChoice, type Round } from './nextChoice';
import { choiceOf, type Choice } from './optimising/solveOrders';
import { refusalOf } from './refusal';
import { netOrders } from './rounding/netOrders';
import { plainWorksheetOf } from './sheet/worksheetOf';
import { booked, requestOnceBooked, type TradeRequest } from './tradeRequest';
import { nettedChoice } from './optimising/nettedChoice';
import type { Names, Worksheet } from './sheet/worksheet';

const MOST_ROUNDS = { plain: 20, optimised: 8 };
/** The dollars of cash that a fresh start holds back, where a list does not settle. */
const MARGINS = [0.05, 1, 20];

export interface Plan extends Booked {
  /** Where the solver's search was cut short: the dollars by which another list may be better. */
  readonly doubt: number;
  /** False where a second rebalance would find more to trade. */
  readonly settled: boolean;
  /** Where a limit on names leaves any out, those that it leaves in. */
  readonly names?: Names;
}

function plainlyNetted(first: Choice, second: Choice, sheet: Worksheet): Choice | undefined {
  const orders = netOrders(first.orders, second.orders, sheet);
  return orders && choiceOf(orders, sheet);
}

/** The list with whatever further rebalances would trade netted in, for as long as that keeps to the rules. */
function settle(first: Round, request: TradeRequest): Plan {
  const sheet = plainWorksheetOf(request);
  let [choice, names]: [Choice, Names?] = [first, first.names];
  for (let round = 0; round < MOST_ROUNDS[isOptimised(sheet) ? 'optimised' : 'plain']; round++) {
    const more =
      choice.booked.trades.length > 0 ? nextChoice(requestOnceBooked(request, choice.booked)) : undefined;
    if (!more?.booked.trades.length) return { ...choice.booked, names, doubt: first.doubt, settled: true };
    const netted = (isOptimised(sheet) ? nettedChoice : plainlyNetted)(choice, more, sheet);
    if (!netted) break;
    [choice, names] = [netted, more.names];
  }
  return { ...choice.booked, names, doubt: first.doubt, settled: false };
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
export function planOf(request: TradeRequest): Plan {
  const unpriced = [...request.weights].filter(
    ([symbol, weight]) => weight > 0 && !request.prices.has(symbol),
  );
  if (unpriced.length > 0) {
    throw new InputError(`The target has no price for ${shortList(unpriced.map(([symbol]) => symbol))}.`);
  }
  if (request.rebalanced) return { ...booked(request, []), doubt: 0, settled: true };
  const first = nextChoice(request);
  if (!first) throw refusalOf(request);

  const plan = settle(first, request);
  for (const margin of plan.settled || plainWorksheetOf(request).tracking ? [] : MARGINS) {
    const fresh = nextChoice(holdingBack(margin, request));
    const other = fresh && settle(fresh, request);
    if (other?.settled) return other;
  }
  return plan;
}

export function planTrades(request: TradeRequest): Trade[] {
  return planOf(request).trades;
}
