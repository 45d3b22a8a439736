import { InputError } from '../../../InputError';
import { shortList } from '../../../text/lists';
import { trackingNames } from '../../risk/trackingNames';
import { gainPerShare } from '../../tax/relieveLots';
import { isLongTerm } from '../../tax/term';
import { isPermitted, orderFor } from './order';
import { RISK_AVERSION } from './prices';
import type { Names, Position, Worksheet } from './worksheet';

/** In dollars, of selling all of it and buying something else. */
function exitCostOf(position: Position, sheet: Worksheet, gainPrice: number): number {
  const { rules, tracking, tax, request } = sheet;
  const { held, lots, price, value } = position;
  if (value <= 0) return 0;
  const closing = orderFor(position, held.neg(), rules);
  const unknown = lots.some(({ cost }) => cost === undefined);
  if (!isPermitted(closing, rules) || (unknown && (rules.gainsBudget !== undefined || rules.harvest)))
    return Infinity;
  let [gain, owed] = [0, 0];
  for (const lot of lots) {
    const own = Number(lot.quantity) * (gainPerShare(lot, price.toNumber()) ?? 0);
    if (own > 0 && rules.harvest && rules.gainsBudget === undefined) return Infinity;
    gain += own;
    owed += own * rules.taxRates[isLongTerm(lot, request.day) ? 'longTerm' : 'shortTerm'];
  }
  const taxPrice = tracking?.taxPrice ?? Number(!tax.deferred && rules.gainsBudget === undefined);
  const trading = 2 * (closing.fee.toNumber() + (tracking?.turnoverPrice ?? 1e-9) * value);
  return trading + taxPrice * Math.max(0, owed) + gainPrice * Math.max(0, gain);
}

/** Drift is what the names that are left out weigh. With no budget to tie them together, the largest are best. */
function largestNames(
  costs: ReadonlyMap<Position, number>,
  most: number,
  invested: number,
): Map<string, number> {
  const scoreOf = ([{ goal, value, mayBuy }, exitCost]: [Position, number]): number =>
    Math.min(Number.MAX_VALUE, (mayBuy ? goal : Math.min(goal, value)) + exitCost);
  const kept = [...costs].sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, most);
  const sum = kept.reduce((all, [{ goal }]) => all + goal, 0) || 1;
  return new Map(kept.map(([{ symbol, goal }]) => [symbol, (goal * invested) / sum]));
}

/** For each limit, in rising order, the value that each name within it should have. */
export function namesWithin(
  sheet: Worksheet,
  limits: readonly number[],
  ceilings: ReadonlyMap<string, number> = new Map(),
  gainPrice = 0,
): Names[] {
  const { positions, investable, cashGoal, tracking, request } = sheet;
  if (limits.length === 0) return [];
  const costs = new Map(
    positions
      .filter(({ value, wanted, mayBuy }) => value > 0 || (wanted && mayBuy))
      .map((position) => [position, exitCostOf(position, sheet, gainPrice)] as const)
      .filter(([{ symbol }, cost]) => cost === Infinity || (ceilings.get(symbol) ?? Infinity) > 0.01),
  );
  if (!tracking) return limits.map((most) => largestNames(costs, most, investable - cashGoal));
  const candidates = [...costs].map(([{ symbol, value }, cost]) => ({
    symbol,
    held: value > 0,
    exitCost: cost / (RISK_AVERSION * investable || 1),
  }));
  return trackingNames(request.weights, tracking.exposureOf, candidates, limits).map(
    (weights) => new Map([...weights].map(([symbol, weight]) => [symbol, weight * investable])),
  );
}

/** Whether the limit on names leaves any out. It throws where what may not be sold already fills the limit. */
export function limitBinds(sheet: Worksheet): boolean {
  const { positions, rules } = sheet;
  const { maxNames = Infinity } = rules;
  if (positions.filter(({ value, wanted }) => value > 0 || wanted).length <= maxNames) return false;
  const stuck = positions.filter((position) => exitCostOf(position, sheet, 0) === Infinity);
  const least = Math.max(stuck.length, stuck.filter(({ wanted }) => !wanted).length + 1);
  if (least > maxNames) {
    throw new InputError(
      `The account cannot follow its target with at most ${maxNames} of its names, because the rules do not let it sell ${shortList(stuck.map(({ symbol }) => symbol))}. The fewest that it can hold is ${least}.`,
    );
  }
  return true;
}

/** The positions with all but these names sold, or not bought. */
export function withinNames({ positions }: Worksheet, names: Names): Position[] {
  return positions.map((position) => {
    const goal = names.get(position.symbol);
    if (goal !== undefined) return { ...position, goal };
    const out = { ...position, goal: 0, wanted: false };
    return position.value > 0 ? { ...out, pinned: position.held.neg() } : out;
  });
}
