import { gainPerShare } from '../../tax/relieveLots';
import { isRecent } from '../../tax/taxContext';
import { isLongTerm } from '../../tax/term';
import { scaled, type Program, type Term } from '../../solver/Program';
import { closingOrder, isPermitted, orderFor } from '../sheet/order';
import { RISK_AVERSION } from '../sheet/prices';
import type { Position, Worksheet } from '../sheet/worksheet';
import { addSegments, pointsAround, segmentsOf, type Segment } from './segments';

/** Of two lists that are otherwise alike, the one that trades less is chosen. */
const TURNOVER_TIE = 1e-6;
/** For tracking, a trade is at least this many times its fixed fee. */
const FEES_A_TRADE = 50;
/** For tracking, no purchase is tried that is over this many times an even share of the account. */
const MOST_TIMES_EVEN = 40;
/** The specific risk, as a share of the account, of the smallest step from the target that is told apart. */
const FINEST_RISK = 1e-4;

/** The sale or the purchase of one position. Its column and its limits are in dollars. */
export interface Leg {
  readonly position: Position;
  readonly column: number;
  /** If it trades at all. */
  readonly least: number;
  readonly most: number;
}

export interface LotLeg {
  readonly at: number;
  readonly column: number;
  readonly value: number;
  /** For each dollar sold. */
  readonly gain: number;
  readonly longTerm: boolean;
  readonly recent: boolean;
}

export interface SaleLeg extends Leg {
  readonly lots: readonly LotLeg[];
}

export function feeRateOf({ price }: Position, { rules: { fees } }: Worksheet): number {
  return Number(fees.perShare) / price.toNumber() + Number(fees.basisPoints) / 10_000;
}

function leastOf(position: Position, sheet: Worksheet): number {
  const { rules, tracking } = sheet;
  const price = position.price.toNumber();
  const fee =
    Number(rules.fees.perTrade) *
    (tracking ? FEES_A_TRADE : 1 / Math.max(0.01, 1 - feeRateOf(position, sheet)));
  const least = Math.max(Number(rules.minTrade), fee > 0 ? fee + 0.02 : 0);
  return rules.fractional ? least : Math.max(1, Math.ceil(least / price - 1e-9)) * price;
}

/** What moving the position up or down by so many dollars does to the aim. Factor risk is counted elsewhere. */
function costOf(position: Position, side: 1 | -1, least: number, most: number, sheet: Worksheet): Segment[] {
  const { value, goal, ideal, symbol } = position;
  const { tracking, investable, rules } = sheet;
  const rate = feeRateOf(position, sheet) + TURNOVER_TIE + (tracking?.turnoverPrice ?? 0);
  if (tracking) {
    const { specific } = tracking.exposureOf(symbol);
    const centre = side * ((1 - (tracking.outside ?? 0)) * ideal - value);
    const costAt = (amount: number): number =>
      rate * amount + (RISK_AVERSION * specific * (amount - centre) ** 2) / (investable || 1);
    return segmentsOf(
      costAt,
      pointsAround(centre, (FINEST_RISK * (investable || 1)) / Math.sqrt(specific), most),
      most,
    );
  }
  // With the bends at amounts that can be traded, few positions end between two.
  const gap = side * (goal - value);
  const step = rules.fractional ? 0 : position.price.toNumber();
  const bends = step > 0 ? [Math.floor(gap / step) * step, Math.ceil(gap / step) * step] : [gap];
  const costAt = (amount: number): number => rate * amount + Math.max(0, goal - value - side * amount);
  return segmentsOf(costAt, gap > 0 ? bends.map((bend) => Math.max(bend, least)) : [], most);
}

function legColumn(program: Program, segments: readonly Segment[], lower: number, upper: number): number {
  const column = program.column({ lower, upper, cost: segments.length === 1 ? segments[0].slope : 0 });
  if (segments.length > 1) program.equal([[column, -1], ...addSegments(program, segments)], 0);
  return column;
}

/** `names` is how many may be bought. */
export function purchaseLeg(
  program: Program,
  position: Position,
  sheet: Worksheet,
  names: number,
): Leg | undefined {
  const { goal, ideal, value, wanted, mayBuy, pinned, price } = position;
  const { rules, tracking, investable } = sheet;
  const covering = value < 0 && closingOrder(position, rules) ? -value : 0;
  if (pinned ?? (covering > 0 && !wanted)) {
    const amount = pinned ? pinned.times(price).toNumber() : covering;
    if (amount <= 0) return undefined;
    return { position, column: program.column({ lower: amount, upper: amount }), least: 0, most: amount };
  }
  if (!mayBuy || !wanted) return undefined;
  const least = leastOf(position, sheet);
  const gap = goal - value;
  if (!tracking && covering === 0 && gap <= Number(rules.minTrade) / 2 + Number(rules.fees.perTrade) + 1e-7)
    return undefined;
  const step = price.toNumber();
  const most = tracking
    ? Math.max(0, ideal - value) + investable * Math.min(1, MOST_TIMES_EVEN / names)
    : Math.max(least, rules.fractional ? gap : Math.ceil(gap / step) * step);
  if (most < least) return undefined;
  const column = legColumn(program, costOf(position, 1, least, most, sheet), covering, most);
  return { position, column, least: tracking && covering === 0 ? least : 0, most };
}

/** `hasLosses` says that its issuer has a lot at a loss, for which a recent lot may have to go. */
export function saleLeg(
  program: Program,
  position: Position,
  sheet: Worksheet,
  hasLosses: boolean,
): SaleLeg | undefined {
  const { held, value, maySell, pinned } = position;
  const { rules, request } = sheet;
  if (value <= 0 || (pinned ? pinned.gte(0) : !maySell)) return undefined;
  const price = position.price.toNumber();
  const budgeted = rules.gainsBudget !== undefined;
  const sellable = position.lots.flatMap((lot, at) => {
    const each = gainPerShare(lot, price);
    // The fee on shares that were just bought is no loss to make room with.
    const gain = lot.acquired === request.day && !lot.washed && each ? Math.max(0, each) : each;
    const recent = isRecent(lot, request.day);
    if (gain === undefined && (budgeted || rules.harvest)) return [];
    if (rules.harvest && !budgeted && (gain ?? 0) > 0 && !(recent && hasLosses)) return [];
    return {
      at,
      value: Number(lot.quantity) * price,
      gain: (gain ?? 0) / price,
      longTerm: isLongTerm(lot, request.day),
      recent,
    };
  });
  const available = Math.min(
    value,
    sellable.reduce((sum, lot) => sum + lot.value, 0),
  );
  const all = available >= value * (1 - 1e-12);
  const closable = all && isPermitted(orderFor(position, held.neg(), rules), rules);
  const most = closable ? value : rules.fractional ? available : Math.floor(available / price + 1e-9) * price;
  const least = Math.min(leastOf(position, sheet), closable ? value : Infinity);
  if (!pinned && (most < least || most <= 0 || (all && !closable))) return undefined;

  const fixed = pinned?.times(-price).toNumber();
  const column =
    fixed === undefined
      ? legColumn(program, costOf(position, -1, least, most, sheet), 0, most)
      : program.column({ lower: fixed, upper: fixed });
  const lots = sellable.map((lot) => ({ ...lot, column: program.column({ upper: lot.value }) }));
  return { position, column, least: pinned ? 0 : least, most, lots };
}

/** Holds a sale to whole shares and to the least trade, once the programme is made exact. Gives its fixed fee. */
export function exactSale(
  program: Program,
  { position, column, least, most }: SaleLeg,
  { rules }: Worksheet,
): Term[] {
  const perTrade = Number(rules.fees.perTrade);
  const price = position.price.toNumber();
  if (!rules.fractional && !position.pinned) {
    const whole = position.held.floor().toNumber();
    const shares = program.column({ upper: whole, whole: true });
    const fraction = position.held.minus(whole).toNumber();
    // A fraction is sold only with its whole position.
    const closing = fraction > 0 ? [[program.column({ upper: 1, whole: true }), 1] as const] : [];
    if (fraction > 0) program.atMost([...scaled(closing, whole), [shares, -1]], 0);
    program.equal([[column, -1], [shares, price], ...scaled(closing, fraction * price)], 0);
  }
  if (perTrade === 0 && Number(rules.minTrade) === 0) return [];
  const trades = program.column({ upper: 1, whole: true, cost: perTrade });
  program.atMost(
    [
      [column, 1],
      [trades, -most],
    ],
    0,
  );
  program.atMost(
    [
      [trades, least],
      [column, -1],
    ],
    1e-7,
  );
  return [[trades, perTrade]];
}
