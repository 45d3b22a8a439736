import { ZERO } from '../account/money';
import { FEW } from '../risk/factorModel';
import { costOfList, costOfRisk } from './optimising/costOfList';
import { withPurchases } from './optimising/ordersOf';
import { solveNames } from './optimising/solveNames';
import { choiceOf, isExactFor, solveOrders, withBestLots, type Choice } from './optimising/solveOrders';
import { noiseOf } from './rounding/affordableReach';
import { fitOrders, penaltyOf } from './rounding/fitOrders';
import { holdWithinBands } from './sheet/holdWithinBands';
import { closingOrder, orderFor, type Order } from './sheet/order';
import type { Names, Worksheet } from './sheet/worksheet';
import { openWorksheetOf, trackingOf, worksheetOf } from './sheet/worksheetOf';
import type { TradeRequest } from './tradeRequest';

/** For tracking: what a dollar of gain counts against dropping a name, one try each until the sales fit the budget. */
const GAIN_PRICES = [0, 0.1, 1];
/** The share of the account by which the solver's sales must improve on selling nothing. */
const LEAST_IMPROVEMENT = { drift: 1e-4, tracking: 1e-5 };
/** For tracking, a list must also take this share off the cost of the risk. */
const LEAST_SHARE = 0.02;
const MUCH_OUTSIDE = 0.1;

export function isOptimised({ rules, tracking }: Worksheet): boolean {
  return tracking !== undefined || rules.gainsBudget !== undefined || rules.harvest === true;
}

function untraded({ positions, rules }: Worksheet): Order[] {
  return positions.map((position) => orderFor(position, ZERO, rules));
}

function mustTrade({ spare, positions, rules }: Worksheet): boolean {
  return spare.lt(0) || positions.some((one) => one.pinned ?? (one.value < 0 && closingOrder(one, rules)));
}

function isWorthDoing(orders: readonly Order[], sheet: Worksheet): boolean {
  const { positions, rules } = sheet;
  const closesOne = orders.some(({ position, change }) => !change.isZero() && closingOrder(position, rules));
  if (mustTrade(sheet) || closesOne) return true;

  // Rounding each amount and fee to the cent leaves up to a cent a position astray, which is not worth chasing.
  const feesRound = Number(rules.fees.perShare) > 0 || Number(rules.fees.basisPoints) > 0;
  const rounded = positions.filter(({ price }) => rules.fractional || feesRound || price.decimalPlaces() > 2);
  return (
    penaltyOf(untraded(sheet), sheet) - penaltyOf(orders, sheet) > rounded.length / 100 + 10 * noiseOf(sheet)
  );
}

/** The orders, or none where they would change next to nothing. */
function worthwhile(orders: Order[] | undefined, sheet: Worksheet): Order[] | undefined {
  return orders && (isWorthDoing(orders, sheet) ? orders : untraded(sheet));
}

/**
 * The programme cannot see that a holding outside the target, such as an index fund, stands for its members' own
 * moves too. So where there is much of that, it is solved as if that were sold and as if it were kept.
 */
function bestSolved(sheet: Worksheet): Choice | undefined {
  const { tracking, positions, investable } = sheet;
  const first = solveOrders(sheet);
  const others = positions.filter(({ ideal, pinned }) => ideal === 0 && !pinned);
  const outside = others.reduce((sum, { value }) => sum + value, 0) / investable;
  if (!first || !tracking || !(outside > MUCH_OUTSIDE) || sheet.request.weights.size <= FEW) return first;
  const second = solveOrders({ ...sheet, tracking: { ...tracking, outside: Math.min(1, outside) } });
  const costOf = ({ orders, booked }: Choice): number => costOfList(orders, booked, sheet);
  return second && costOf(second) < costOf(first) ? second : first;
}

/** The solver's list, unless it does no better than rounding can account for. */
function optimised(sheet: Worksheet): Choice | undefined {
  const { tracking, investable, rules } = sheet;
  const best = bestSolved(sheet);
  if (mustTrade(sheet)) return best;
  const plain = choiceOf(
    (!tracking && worthwhile(withPurchases([], sheet), sheet)) || untraded(sheet),
    sheet,
  );
  if (!best) return plain;
  const [before, after] = [plain, best].map(({ orders, booked }) => costOfList(orders, booked, sheet));
  const prices = best.orders.flatMap(({ change, position }) =>
    change.lt(0) ? position.price.toNumber() : [],
  );
  const rounding = rules.fractional || isExactFor(sheet) ? 0 : 2 * Math.max(0, ...prices);
  const least = tracking
    ? LEAST_IMPROVEMENT.tracking * investable + LEAST_SHARE * costOfRisk(plain.orders, sheet)
    : LEAST_IMPROVEMENT.drift * investable + rounding;
  return before - after > least + 0.5 ? best : plain;
}

function bestChoice(sheet: Worksheet): Choice | undefined {
  if (sheet.tracking || sheet.rules.harvest) return optimised(sheet);
  // With no budget in the way, the least drift needs only rounding.
  const orders = worthwhile(fitOrders(sheet), sheet);
  if (!orders || !isOptimised(sheet)) return orders && choiceOf(orders, sheet);
  return withBestLots(orders, sheet) ?? optimised(sheet);
}

/** A round of trades, with the names that a limit left it. */
export interface Round extends Choice {
  readonly names?: Names;
}

function roundOn(sheet: Worksheet): Round | undefined {
  const banded = holdWithinBands(sheet);
  // Raising cash comes before staying within the bands.
  const choice = bestChoice(banded) ?? (banded === sheet ? undefined : bestChoice(sheet));
  return choice && { ...choice, names: sheet.names };
}

/** One round of trades, or undefined if no list keeps to the rules. */
export function nextChoice(request: TradeRequest): Round | undefined {
  const open = openWorksheetOf(request);
  if (!open) return roundOn(worksheetOf(request));
  for (const gainPrice of trackingOf(request) ? GAIN_PRICES : []) {
    const round = roundOn(worksheetOf(request, { gainPrice }));
    if (round) return round;
  }
  // For tracking this is the last resort, as only the solver can show that no names fit the budget.
  const solved = solveNames(open);
  const round = solved && roundOn(worksheetOf(request, solved.names));
  return round && { ...round, doubt: round.doubt + solved.doubt };
}
