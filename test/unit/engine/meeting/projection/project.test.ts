import { describe, expect, it } from 'vitest';
import { expectationOf, USUAL_EXPECTED } from '../../../../../src/engine/meeting/projection/expectationOf';
import { FIRST_PLAN, project } from '../../../../../src/engine/meeting/projection/project';

const run = (investment = {}, plan = {}) =>
  project(
    { amount: 100_000, return: 0.05, volatility: 0, costs: 0, ...investment },
    { ...FIRST_PLAN, years: 10, inflation: 0, ...plan },
  );
const end = ({ fan }, line = 'middle') => Number(fan[line].at(-1).toFixed(2));

describe('with no volatility', () => {
  it('compounds $100,000 at 5% to $162,889.46 in ten years, on every line', () => {
    expect(['poor', 'low', 'middle', 'high', 'good'].map((line) => end(run(), line))).toEqual(
      Array(5).fill(162_889.46),
    );
  });

  it('takes the fees each year', () => {
    expect(end(run({ costs: 0.01 }))).toBeCloseTo(100_000 * (1.05 * 0.99) ** 10, 2);
  });

  it('adds contributions as an annuity', () => {
    expect(end(run({ amount: 0 }, { contribution: 1000 }))).toBe(12_577.89);
  });

  it('raises flows with inflation, stops paying in once it draws, and gives today’s dollars', () => {
    const plan = { years: 2, inflation: 0.1, contribution: 100, withdrawal: 200, withdrawalFrom: 2 };
    const projection = run({ amount: 1000 }, plan);
    expect([...projection.fan.middle]).toEqual([1000, 1160, 987].map((value) => expect.closeTo(value, 8)));
    expect(projection.middleToday).toBeCloseTo(987 / 1.21, 8);
  });

  it('lasts as long as every withdrawal is paid in full', () => {
    const drawn = (years) => run({ return: 0 }, { withdrawal: 10_000, years });
    expect(drawn(10)).toMatchObject({ lastingChance: 1, runsOutIfPoor: undefined });
    expect(drawn(12)).toMatchObject({ lastingChance: 0, runsOutIfPoor: 11 });
    expect(end(drawn(12))).toBe(0);
  });

  it('measures the goal in today’s dollars', () => {
    expect(run({}, { goal: 160_000 }).goalChance).toBe(1);
    expect(run({}, { goal: 160_000, inflation: 0.02 }).goalChance).toBe(0);
    expect(run()).toMatchObject({ goalChance: undefined, lastingChance: undefined });
  });
});

describe('with volatility', () => {
  const risky = { return: 0.07, volatility: 0.15 };

  it('meets the lognormal’s own quantiles and chances', () => {
    const variance = 10 * Math.log(1 + (0.15 / 1.07) ** 2);
    const at = (z) => 100_000 * 1.07 ** 10 * Math.exp(z * Math.sqrt(variance) - variance / 2);
    const projection = run(risky, { goal: at(0.5244) });
    expect(end(projection) / at(0)).toBeCloseTo(1, 3);
    expect(Math.abs(end(projection, 'poor') / at(-1.2816) - 1)).toBeLessThan(0.025);
    expect(Math.abs(end(projection, 'good') / at(1.2816) - 1)).toBeLessThan(0.025);
    expect(Math.abs(projection.goalChance - 0.3)).toBeLessThan(0.015);
  });

  it('gives the same result twice', () => {
    expect(run(risky)).toEqual(run(risky));
  });
});

describe('a mix’s expectation', () => {
  const classes = { stocks: 0.6, bonds: 0.4, cash: 0, other: 0 };
  const usual = Math.sqrt(0.096 ** 2 + 0.024 ** 2 + 2 * 0.15 * 0.096 * 0.024);

  it('comes from its classes, however calm its past', () => {
    expect(expectationOf({ classes, pastVolatility: 0.02 }, USUAL_EXPECTED)).toEqual({
      return: expect.closeTo(0.061, 12),
      volatility: expect.closeTo(usual, 12),
    });
  });

  it('is as volatile as a wilder past, and keeps its return', () => {
    expect(expectationOf({ classes, pastVolatility: 0.3 }, USUAL_EXPECTED)).toEqual({
      return: expect.closeTo(0.061, 12),
      volatility: expect.closeTo(0.3, 12),
    });
  });
});
