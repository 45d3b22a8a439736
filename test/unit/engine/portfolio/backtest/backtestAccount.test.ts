import { describe, expect, it } from 'vitest';
import { isoDate } from '../../../../../src/engine/calendar/day';
import { backtestAccount } from '../../../../../src/engine/portfolio/backtest/backtestAccount';
import { DEFAULT_RULES } from '../../../../../src/engine/portfolio/account/portfolio';
import { fixedPart, marketWith } from '../portfolioCases';

const PLAN = {
  amount: 10_000,
  flow: 0,
  flowEvery: 'month',
  advisoryFee: 0,
  rebalancing: 'quarter',
  driftLimit: 0.05,
};

/** From 3 January through 31 March 2023. */
const quarter = (closeAt) => Array.from({ length: 62 }, (_, row) => closeAt(row));

function run(market, weights, plan = {}, rules = {}) {
  return backtestAccount(
    { market, parts: [fixedPart(weights)] },
    { ...DEFAULT_RULES, ...rules },
    { ...PLAN, ...plan },
  );
}

describe('a back-test', () => {
  const flat = marketWith({ A: quarter(() => 10) });

  it('does not count contributions as returns', () => {
    const { outcomes, paidIn, trades } = run(flat, { A: 1 }, { flow: 500 });
    expect(outcomes.account).toMatchObject({ endValue: 11_500, totalReturn: 0 });
    expect([outcomes.target.endValue, paidIn.values.at(-1), trades]).toEqual([11_500, 11_500, 4]);
  });

  it('bills the advisory fee for the days that have passed, and counts the costs', () => {
    const { outcomes, advisoryFees, tradingCosts } = run(
      flat,
      { A: 1 },
      { advisoryFee: 0.01 },
      { fees: { ...DEFAULT_RULES.fees, perTrade: '5' } },
    );
    // 1% of $9,995 for 87 days of 365; one purchase, and one sale to pay the fee.
    expect([advisoryFees, tradingCosts]).toEqual([23.82, 10]);
    expect(outcomes.account.endValue).toBeCloseTo(9966.18, 8);
    expect(outcomes.account.totalReturn).toBeCloseTo(-0.003382, 8);
    expect(outcomes.target.totalReturn).toBe(0);
  });

  it('carries splits and dividends', () => {
    const actions = [
      { on: 5, symbol: 'A', type: 'split', ratio: 2 },
      { on: 9, symbol: 'A', type: 'dividend', amount: 1 },
    ];
    const market = marketWith({ A: quarter((row) => (row < 5 ? 10 : row < 9 ? 5 : 4)) }, { actions });
    expect(run(market, { A: 1 }).account.values.every((value) => value === 10_000)).toBe(true);
  });

  it.each([
    ['month', ['2023-01-31', '2023-02-28', '2023-03-31']],
    ['year', []],
    ['band', ['2023-01-13']],
  ])('rebalances by %s', (rebalancing, days) => {
    const market = marketWith({ A: quarter(() => 10), B: quarter((row) => (row < 6 ? 10 : 15)) });
    expect(run(market, { A: 0.5, B: 0.5 }, { rebalancing }).rebalanceDays.map(isoDate)).toEqual(days);
  });

  it('ends when a withdrawal cannot be paid', () => {
    const { emptiedOn, outcomes } = run(flat, { A: 1 }, { flow: -6000 });
    expect([isoDate(emptiedOn), outcomes.account.endValue]).toEqual(['2023-02-28', 4000]);
  });

  it('pays a withdrawal that the reserve and the minimum trade would bar', () => {
    const { emptiedOn, outcomes } = run(
      flat,
      { A: 1 },
      { flow: -3300 },
      { reserve: '2000', minTrade: '5000' },
    );
    expect([emptiedOn, outcomes.account.endValue]).toEqual([undefined, 100]);
  });

  it('refuses a target without prices', () => {
    expect(() => run(flat, { Z: 1 })).toThrow('no price history for Z');
  });
});
