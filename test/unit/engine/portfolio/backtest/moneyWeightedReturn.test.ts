import { expect, it } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { moneyWeightedReturn } from '../../../../../src/engine/portfolio/backtest/moneyWeightedReturn';

const YEARS = ['2021-01-04', '2022-01-04', '2023-01-04'];
const paidIn = (totals, dates = YEARS) => ({
  days: Int32Array.from(dates, parseDay),
  values: Float64Array.from(totals),
});

it.each([
  ['100, then 100 a year later', [100, 200, 200], 231, 0.1],
  ['100, less 60 a year later', [100, 40, 40], 55, 0.1],
  ['100, with 50 more on the last day', [100, 100, 150], 131, -0.1],
  ['100 that is lost', [100, 100, 100], 0, -1],
])('gives the yearly rate of %s', (_, totals, end, rate) => {
  expect(moneyWeightedReturn(paidIn(totals), end)).toBeCloseTo(rate, 10);
});

it('gives no yearly rate for less than a year', () => {
  expect(moneyWeightedReturn(paidIn([100, 100], ['2021-01-04', '2021-12-31']), 110)).toBeUndefined();
});
