import { expect, test } from 'vitest';
import { riskShares } from '../../../../src/engine/model/riskShares';
import { round } from '../../support/smallMarket';
import { marketOf, modelRun } from '../../support/smallModel';

const closesOf = (pattern, size) =>
  [...Array(40).keys()].reduce((closes, k) => [...closes, closes[k] * (1 + size * pattern[k % 4])], [100]);

// A and B are uncorrelated, A is twice as volatile, and C mirrors A.
const market = marketOf({
  closes: {
    A: closesOf([1, -1, 1, -1], 0.02),
    B: closesOf([1, 1, -1, -1], 0.01),
    C: closesOf([-1, 1, -1, 1], 0.02),
  },
});
const sharesOf = (weights) => riskShares(modelRun(market, weights)).holdings.map(({ share }) => round(share));

test('uncorrelated holdings share the risk by weight squared times variance, and cash takes none', () => {
  expect(sharesOf({ A: 0.4, B: 0.4, Cash: 0.2 })).toEqual([0.8, 0.2, 0]);
});

test('a hedge has a negative share', () => {
  expect(sharesOf({ A: 0.75, C: 0.25 })).toEqual([1.5, -0.5]);
});

test('correlations leave out cash', () => {
  const { symbols, values } = riskShares(
    modelRun(market, { A: 0.3, B: 0.3, C: 0.3, Cash: 0.1 }),
  ).correlations;
  expect([symbols, values[0].map((value) => round(value) + 0)]).toEqual([
    ['A', 'B', 'C'],
    [1, 0, -1],
  ]);
});
