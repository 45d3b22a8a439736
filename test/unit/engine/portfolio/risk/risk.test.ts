import { describe, expect, it } from 'vitest';
import { propose } from '../../../../../src/engine/portfolio/propose';
import { rebalanced } from '../../../../../src/engine/portfolio/trading/rebalanced';
import { estimatedTrackingError, riskModelOf } from '../../../../../src/engine/portfolio/risk/riskModel';
import { trackingSubsets } from '../../../../../src/engine/portfolio/risk/trackingSubsets';
import { dayAt, fixedPart, marketWith, portfolioWith } from '../portfolioCases';

const DAYS = 60;
const NO_LISTS = { kept: new Set(), barred: new Set() };

function closesFrom(returnAt) {
  let price = 20;
  return Array.from({ length: DAYS + 1 }, (_, t) => (t === 0 ? price : (price *= 1 + returnAt(t))));
}

const everyOther = closesFrom((t) => (t % 2 ? 0.01 : -0.01));
const inPairs = closesFrom((t) => (t % 4 < 2 ? 0.01 : -0.01));
// Two groups that move independently, with the two largest names both in the first.
const market = marketWith({ A1: everyOther, A2: everyOther, B1: inPairs, B2: inPairs, B3: inPairs });
const weights = { A1: 0.26, A2: 0.24, B1: 0.2, B2: 0.15, B3: 0.15 };
const target = new Map(Object.entries(weights));
const risk = riskModelOf(market, dayAt(DAYS), target);

describe('estimated tracking error', () => {
  it('is the annualised deviation of the difference in return', () => {
    // Half of each of two independent moves of 1% a day.
    const expected = Math.sqrt((2 * 0.005 ** 2 * 252 * DAYS) / (DAYS - 1));
    expect(estimatedTrackingError(risk, new Map([['A1', 1]]), target)).toBeCloseTo(expected, 10);
  });

  it('is not given where much of the difference has no history', () => {
    expect(
      estimatedTrackingError(
        risk,
        new Map([
          ['A1', 0.5],
          ['FUND', 0.5],
        ]),
        target,
      ),
    ).toBeUndefined();
  });
});

describe('a few names', () => {
  it('are chosen to track, not by size', () => {
    const [, two, , , all] = trackingSubsets(target, risk, 5, NO_LISTS);
    expect([...two.keys()]).toEqual(['A1', 'B1']);
    expect(estimatedTrackingError(risk, two, target)).toBeLessThan(0.003);
    for (const [symbol, weight] of target) expect(all.get(symbol)).toBeCloseTo(weight, 6);
  });

  it('include what may not be sold, and not what may not be bought', () => {
    const two = trackingSubsets(target, risk, 2, { kept: new Set(['B3']), barred: new Set(['A1']) })[1];
    expect([...two.keys()]).toEqual(['B3', 'A2']);
  });

  it('are the largest where there is no history', () => {
    expect([...trackingSubsets(target, () => undefined, 2, NO_LISTS)[1]]).toEqual([
      ['A1', 0.52],
      ['A2', 0.48],
    ]);
  });

  it('limit the account, and stay the same at a second rebalance', () => {
    const against = { market, parts: [fixedPart(weights)] };
    const small = portfolioWith(5000, { A2: 10, B2: 10, B3: 10 }, { rules: { maxNames: 2 } });
    const done = rebalanced(small, against);
    expect(done.holdings.map(({ symbol }) => symbol)).toEqual(['A1', 'B1']);
    expect(propose(done, against).trades).toEqual([]);
  });

  /** Closes that move by so many points with each of three independent waves. */
  const waving = (...sizes) =>
    closesFrom(
      (t) => sizes.reduce((sum, size, i) => sum + (Math.floor(t / 2 ** i) % 2 ? size : -size), 0) / 100,
    );

  it.each([
    [
      'opens',
      {},
      { A: waving(2, 0, 2), B: waving(2, 1, 1), C: waving(0, 3, 1) },
      { A: 4 / 9, B: 1 / 9, C: 4 / 9 },
    ],
    [
      'adds to',
      { C: 10 },
      { A: waving(2, 0, 1), B: waving(0, 1, 2), C: waving(3, 3, 0) },
      { A: 4 / 14, B: 5 / 14, C: 5 / 14 },
    ],
  ])(
    'stay the same where the first rebalance %s a holding that may not be sold',
    (_, holdings, closes, mix) => {
      const against = { market: marketWith(closes), parts: [fixedPart(mix)] };
      const rules = { maxNames: 2, doNotSell: ['C'] };
      const done = rebalanced(portfolioWith(5000, holdings, { rules }), against);
      expect(done.holdings).toHaveLength(2);
      expect(propose(done, against)).toMatchObject({ trades: [], refusal: undefined });
    },
  );
});
