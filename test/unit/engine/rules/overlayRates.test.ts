import { expect, test } from 'vitest';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { readinessOf } from '../../../../src/engine/index/readiness/readinessOf';
import { smallBook, smallData } from '../../support/smallMarket';

const rates = new Map([['DTB3', { days: Int32Array.of(0), values: Float64Array.of(0.05) }]]);
const market = buildMarket(smallData({ closes: { A: [10, 11] }, rates }));

test.each([
  [{ kind: 'exposure', exposure: 2 }, [expect.stringMatching(/No “cash” interest rate.*The data has DTB3/)]],
  [{ kind: 'exposure', exposure: 2, series: 'dtb3' }, []],
  [{ kind: 'decrement', rate: 0.05 }, []],
])('readiness names the rate that %j lacks, if any', (overlay, lacks) => {
  const found = readinessOf(market, smallBook({ overlays: [overlay] }));
  expect(found.map(({ title, detail }) => `${title} ${detail}`)).toEqual(lacks);
});
