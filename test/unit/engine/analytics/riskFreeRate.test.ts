import { expect, test } from 'vitest';
import { riskFreeRate } from '../../../../src/engine/analytics/riskFreeRate';

test.each([
  [['DGS10', 'DGS3MO'], 'DGS3MO'],
  [['DGS1', 'DGS1MO', 'DGS3MO'], 'DGS1MO'],
  [['DTB3', 'DTB4WK', 'DGS2'], 'DTB4WK'],
  [['GS1', 'TB3MS'], 'TB3MS'],
  [['DGS1MO', 'SOFR'], 'SOFR'],
  [['^FVX', '^IRX', '^TNX'], '^IRX'],
  [['10 YR', '2 YR', '6 MO'], '6 MO'],
  [['DGS10', 'cash'], 'cash'],
])('of %j the risk-free rate is %s', (names, shortest) => {
  const series = { days: Int32Array.of(0, 100), values: Float64Array.of(0.03, 0.03) };
  const rates = new Map(names.map((name) => [name, series]));
  expect(riskFreeRate(undefined, rates, { from: 0, to: 100 }).series).toBe(shortest);
});
