import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../../../src/demo/seededRandom';
import { estimatedTrackingError, riskModelOf } from '../../../../../src/engine/portfolio/risk/riskModel';
import { dayAt, marketWith } from '../portfolioCases';

const DAYS = 400;

function closesFrom(returnAt) {
  let price = 20;
  return Array.from({ length: DAYS + 1 }, (_, t) => (t === 0 ? price : (price *= 1 + returnAt(t))));
}

function errorOf(closes, weights, target, row = DAYS) {
  const [own, aim] = [weights, target].map((one) => new Map(Object.entries(one)));
  return estimatedTrackingError(riskModelOf(marketWith(closes), dayAt(row), aim, [...own.keys()]), own, aim);
}

describe('with a few funds', () => {
  const stocks = closesFrom((t) => (t % 2 ? 0.01 : -0.01));
  const bonds = closesFrom((t) => (t % 4 < 2 ? 0.01 : -0.01));
  const closes = { STOCKS: stocks, TWIN: stocks, BONDS: bonds };
  const target = { STOCKS: 0.5, BONDS: 0.5 };

  it('is the yearly deviation of the difference in return', () => {
    // Half of each of two independent moves of 1% a day.
    expect(errorOf(closes, { STOCKS: 1 }, target)).toBeCloseTo(Math.sqrt(2 * 0.005 ** 2 * 252), 3);
  });

  it('sees that two funds are alike, even with a bad tick in one', () => {
    for (const spoilt of ['STOCKS', 'TWIN']) {
      const ticked = { ...closes, [spoilt]: stocks.with(380, stocks[380] * 10) };
      expect(errorOf(ticked, { TWIN: 0.5, BONDS: 0.5 }, target)).toBeLessThan(0.001);
    }
  });

  it('is not given where much of the difference is not in the data', () => {
    expect(errorOf(closes, { STOCKS: 0.5, FUND: 0.5 }, target)).toBeUndefined();
  });
});

describe('with 100 stocks that each move 1% a day on their own', () => {
  const random = seededRandom(17);
  const normal = () => Math.sqrt(3) * random.between(-1, 1);
  const common = Array.from({ length: DAYS + 1 }, normal);
  const names = Array.from({ length: 100 }, (_, i) => `S${i}`);
  const closes = Object.fromEntries(
    names.map((name) => [name, closesFrom((t) => (common[t] + normal()) / 100)]),
  );
  const evenly = (count) => Object.fromEntries(names.slice(0, count).map((name) => [name, 1 / count]));
  const tenOf = (all, row) => errorOf(all, evenly(10), evenly(100), row);
  const clean = tenOf(closes);

  it('is a little over the true error of ten of them', () => {
    const truth = 0.01 * Math.sqrt(252 * (1 / 10 - 1 / 100));
    expect(clean / truth).toBeGreaterThan(1);
    expect(clean / truth).toBeLessThan(1.3);
  });

  it('sees next to no error in a fund of them all', () => {
    const returnAt = (t) =>
      names.reduce((sum, name) => sum + closes[name][t] / closes[name][t - 1] - 1, 0) / 100;
    // Were the members' own moves not seen to cancel, this would be 2%.
    expect(errorOf({ ...closes, FUND: closesFrom(returnAt) }, { FUND: 1 }, evenly(100))).toBeLessThan(0.003);
  });

  it.each([
    ['a close ten times too high', (close, t) => (t === 360 ? close * 10 : close)],
    ['a spin-off that was not booked', (close, t) => (t >= 360 ? close * 0.6 : close)],
  ])('is hardly moved by %s', (_, spoil) => {
    expect(tenOf({ ...closes, S0: closes.S0.map(spoil) }) / clean).toBeCloseTo(1, 1);
  });

  it('uses nothing after its day', () => {
    const cut = Object.fromEntries(names.map((name) => [name, closes[name].slice(0, 301)]));
    expect(tenOf(closes, 300)).toBe(tenOf(cut, 300));
  });

  it('gives a stock with three days of history the risk of the others', () => {
    const listing = { ...closes, S0: closes.S0.map((close, t) => (t < DAYS - 3 ? null : close)) };
    const alone = (all) => errorOf(all, { S0: 1 }, evenly(100));
    expect(alone(listing) / alone(closes)).toBeGreaterThan(0.75);
    expect(alone(listing) / alone(closes)).toBeLessThan(1.25);
  });
});
