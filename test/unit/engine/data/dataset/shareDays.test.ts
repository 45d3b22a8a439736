import { expect, test } from 'vitest';
import { shareDays } from '../../../../../src/engine/data/dataset/shareDays';
import { EMPTY_MARKET_DATA } from '../../../../../src/engine/data/market/marketData';

const series = (...days) => ({
  days: Int32Array.from(days),
  closes: Float64Array.from(days),
  volumes: new Float64Array(days.length),
});

test('only securities with exactly the same days share them', () => {
  const given = new Map(
    Object.entries({ A: series(1, 2, 5), B: series(1, 2, 5), C: series(1, 3, 5), D: series() }),
  );
  const { prices } = shareDays({ ...EMPTY_MARKET_DATA, prices: given });
  expect(prices).toEqual(given);
  expect(prices.get('B').days).toBe(prices.get('A').days);
});
