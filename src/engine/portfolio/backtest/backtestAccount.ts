import { yearsBetween } from '../../analytics/annualise';
import { periodOf } from '../../analytics/series';
import { summarise } from '../../analytics/summarise';
import { trackingError } from '../../analytics/trackingError';
import { civilDate, isoDate, weekdayOf, type Day } from '../../calendar/day';
import type { Calendar } from '../../calendar/Calendar';
import { InputError } from '../../InputError';
import { lastDayOf, rowOf } from '../../data/market/lookups';
import type { Market } from '../../data/market/market';
import type { Series } from '../../data/market/marketData';
import { shortList } from '../../text/lists';
import { Money, toCents, ZERO } from '../account/money';
import type { BacktestPlan, TradeRules } from '../account/portfolio';
import { tradablePrice } from '../quotesOf';
import { riskModelOf, type Weights } from '../risk/riskModel';
import { worksheetOf } from '../planning/sheet/worksheetOf';
import { weightsAmong } from '../pricedPortfolioOf';
import { driftBetween, sumOf } from '../accountFiguresOf';
import {
  fixedWeightsIn,
  spellingOf,
  targetLaunch,
  targetName,
  targetNotes,
  targetWeightsOn,
  type Target,
} from '../target/target';
import { targetGrowth, withoutHistory } from '../target/targetGrowth';
import type { Backtest, BacktestFigures } from './backtest';
import { SimulatedAccount } from './SimulatedAccount';

const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;

/** With this band nothing is off target, so only the trades that move cash are made. */
const CASH_ONLY = { kind: 'points', width: 1 } as const;

function ends(calendar: Calendar, frequency: keyof typeof MONTHS_IN | 'week', day: Day): boolean {
  const next = calendar.addTradingDays(day, 1);
  if (frequency === 'week') return weekdayOf(day) + next - day > 6;
  const { month } = civilDate(day);
  return civilDate(next).month !== month && month % MONTHS_IN[frequency] === 0;
}

/** An index ends when its members' prices do, which may be before the data's last day. */
function lastDayOfTest({ parts }: Target, market: Market): Day {
  return Math.min(
    lastDayOf(market),
    ...parts.flatMap((part) => ('weights' in part ? [] : periodOf(part.totalReturn).to)),
  );
}

function firstRowOf(target: Target, market: Market, from: Day | undefined): number {
  const spell = spellingOf(target);
  const symbols = fixedWeightsIn(target).map(({ symbol }) => spell(symbol));
  const unknown = withoutHistory(symbols, market);
  if (unknown.length > 0)
    throw new InputError(`The data set has no price history for ${shortList(unknown)}.`);
  const listings = symbols.map((symbol) => market.bySymbol.get(symbol)?.firstClose ?? -Infinity);
  const earliest = Math.max(market.days[0], targetLaunch(target), ...listings);
  const start = Math.max(earliest, from ?? earliest);
  const end = lastDayOfTest(target, market);
  if (start >= end) throw new InputError(`The test must start before the data ends, on ${isoDate(end)}.`);
  return rowOf(market, market.calendar.tradingDayOnOrAfter(start));
}

/** What the account aims at on a day, from what was known then. */
function aimOn(
  target: Target,
  market: Market,
  row: number,
  limit?: { account: SimulatedAccount; rules: TradeRules },
): Weights {
  const day = market.days[row];
  const weights = weightsAmong(targetWeightsOn(target, day), (symbol) => {
    const security = market.bySymbol.get(symbol);
    return security !== undefined && tradablePrice(market, row, security) !== undefined;
  });
  if (!limit || limit.rules.maxNames === undefined || limit.rules.maxNames >= weights.size) return weights;
  const { account, rules } = limit;
  const request = { ...account.requestOn(row, weights, rules), risk: riskModelOf(market, day, weights) };
  const { positions, investable } = worksheetOf(request);
  return new Map(positions.flatMap(({ symbol, goal }) => (goal > 0 ? [[symbol, goal / investable]] : [])));
}

function outcomeOf(growth: Series, values: readonly number[]): BacktestFigures {
  const { totalReturn, cagr, volatility, maxDrawdown } = summarise(growth);
  return { endValue: values[values.length - 1], totalReturn, cagr, volatility, maxDrawdown };
}

/** Runs an account through the target's history. Progress runs from 0 to 1. */
export function backtestAccount(
  target: Target,
  own: TradeRules,
  plan: BacktestPlan,
  onProgress?: (done: number) => void,
): Backtest {
  const { market } = target;
  if (!market || target.parts.length === 0)
    throw new InputError('A back-test needs a target with a price history.');
  if (!(plan.amount > Number(own.reserve)))
    throw new InputError('The starting amount must be more than the cash reserve.');
  const first = firstRowOf(target, market, plan.from);
  const last = rowOf(market, lastDayOfTest(target, market));
  const growth = targetGrowth(target, market, first).subarray(0, last - first + 1);
  const reviews = new Set(target.parts.flatMap((part) => ('weights' in part ? [] : part.reviewDays)));
  // Today's lists and tax position say nothing of the past.
  const untaxed = {
    ...own,
    buyOnly: false,
    doNotSell: [],
    doNotBuy: [],
    gainsBudget: undefined,
    harvest: false,
  };
  // The limit on names decides the weights, to which the account is then traded.
  const rules = { ...untaxed, aim: undefined, maxNames: undefined };

  const account = new SimulatedAccount(market);
  account.cash = toCents(new Money(plan.amount));
  const limit = {
    account,
    rules: { ...untaxed, minTrade: '0', aim: own.aim === 'drift' ? own.aim : undefined },
  };
  let aim = aimOn(target, market, first, limit);
  account.trade(first, aim, { ...rules, band: { ...rules.band, width: 0 } }, 0);

  const isDue = (row: number): boolean => {
    const day = market.days[row];
    if (plan.rebalancing === 'review') return reviews.has(day);
    if (plan.rebalancing !== 'band') return ends(market.calendar, plan.rebalancing, day);
    if (!ends(market.calendar, 'week', day)) return false;
    const investable = account.value(row) - Number(rules.reserve);
    const held = new Map(account.values(row).map(([{ symbol }, value]) => [symbol, value / investable]));
    // A few names are always far from the whole target, so they are measured against their own aim.
    const against = own.maxNames === undefined ? aimOn(target, market, row) : aim;
    return sumOf(against) > 0 && driftBetween(held, against) > plan.driftLimit;
  };

  const values = { account: [account.value(first)], target: [plan.amount], paidIn: [plan.amount] };
  // Both start from the amount paid in, so the first day's costs count against the account.
  const unitValues = [1];
  const rebalanceDays: Day[] = [];
  let [invested, advisoryFees, billedOn] = [plan.amount, ZERO, market.days[first]];
  let emptiedOn: Day | undefined;
  for (let row = first + 1, t = 1; row <= last && emptiedOn === undefined; row++, t++) {
    const day = market.days[row];
    for (let k = market.firstEvent[row]; k < market.firstEvent[row + 1]; k++)
      account.applyAction(market.events[k], row);
    if (ends(market.calendar, 'quarter', day) || row === last) {
      const fee = toCents(new Money(account.value(row) * plan.advisoryFee * yearsBetween(billedOn, day)));
      [account.cash, advisoryFees, billedOn] = [account.cash.minus(fee), advisoryFees.plus(fee), day];
    }
    let flow = ends(market.calendar, plan.flowEvery, day) ? plan.flow : 0;
    try {
      if (isDue(row)) {
        aim = aimOn(target, market, row, limit);
        account.trade(row, aim, rules, flow);
        rebalanceDays.push(day);
      } else if (flow !== 0 || account.cash.lt(rules.reserve)) {
        aim = aimOn(target, market, row, limit);
        account.trade(row, aim, { ...rules, band: CASH_ONLY }, flow);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      [flow, emptiedOn] = [0, day];
    }
    const value = account.value(row);
    unitValues.push(invested > 0 ? (unitValues[t - 1] * (value - flow)) / invested : unitValues[t - 1]);
    invested = value;
    values.account.push(value);
    values.target.push(Math.max(0, values.target[t - 1] * (growth[t] / growth[t - 1] || 0) + flow));
    values.paidIn.push(values.paidIn[t - 1] + flow);
    if (ends(market.calendar, 'quarter', day)) onProgress?.(t / growth.length);
  }

  const days = market.days.slice(first, first + unitValues.length);
  const seriesOf = (figures: ArrayLike<number>): Series => ({
    days,
    values: Float64Array.from(figures).slice(0, days.length),
  });
  return {
    targetName: targetName(target),
    hasOverlay: targetNotes(target).length > 0,
    account: seriesOf(values.account),
    target: seriesOf(values.target),
    paidIn: seriesOf(values.paidIn),
    outcomes: {
      account: outcomeOf(seriesOf(unitValues), values.account),
      target: outcomeOf(seriesOf(growth), values.target),
    },
    trackingError: trackingError(seriesOf(unitValues), seriesOf(growth)),
    advisoryFees: advisoryFees.toNumber(),
    tradingCosts: account.tradingCosts.toNumber(),
    trades: account.trades,
    rebalanceDays,
    emptiedOn,
  };
}
