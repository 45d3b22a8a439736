import { expect, test } from 'vitest';
import { flat, smallRun } from '../../support/smallMarket';

const SIZES = [1, 2, 5, 6, 13, 20];
const IDS = ['low-volatility', 'momentum', 'large-100', 'sector-capped', 'ucits-capped', 'volatility-target'];

test.each(IDS)('%s runs on a market of very few names, with weights that sum to 1', (id) => {
  for (const size of SIZES) {
    const symbols = flat(0, size).map((_, k) => `S${k}`);
    const path = (k) => flat(0, 450).map((_, on) => 50 + 10 * Math.sin(k + (on * (k + 1)) / 40));
    const closes = Object.fromEntries(symbols.map((symbol, k) => [symbol, path(k)]));
    const facts = symbols.map((symbol, k) => ({ symbol, shares_outstanding: 1e9 / (k + 1) ** 1.5 }));
    const { reviews, levels } = smallRun({ closes, facts }, id);
    expect(reviews.length).toBeGreaterThan(1);
    for (const { targets } of reviews)
      expect(targets.weights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 11);
    expect(levels.gtr.every((level) => level > 0 && level < Infinity)).toBe(true);
  }
});
