import { describe, expect, it } from 'vitest';
import { inCurrency } from '../../../../src/engine/analytics/inCurrency';
import { performanceReport } from '../../../../src/engine/analytics/performanceReport';
import { riskFreeRate } from '../../../../src/engine/analytics/riskFreeRate';
import { periodOf, sliceSeries } from '../../../../src/engine/analytics/series';
import { parseDay } from '../../../../src/engine/calendar/day';
import { compounded, seriesOf } from './seriesOf';

const wavy = compounded(
  '2022-01-03',
  1,
  Array.from({ length: 800 }, (_, k) => Math.sin(k) / 50),
);

describe('an index beside its benchmark', () => {
  const younger = sliceSeries(wavy, parseDay('2023-01-03'));

  it('shows no benchmark figures for a period that the benchmark does not cover', () => {
    const { benchmark, relative } = performanceReport(wavy, younger, periodOf(wavy), 0);
    expect(benchmark).toBeUndefined();
    expect(relative).toMatchObject({ from: parseDay('2023-01-03'), trackingError: 0 });
    const stale = sliceSeries(wavy, undefined, parseDay('2023-06-30'));
    expect(performanceReport(wavy, stale, periodOf(wavy), 0).benchmark).toBeUndefined();
  });

  it('sets only equal spans side by side', () => {
    const { own, benchmark } = performanceReport(wavy, younger, periodOf(younger), 0);
    const over = (performance, span) => performance.trailing.find((one) => one.span === span).value;
    expect(over(benchmark, '1Y')).toBeCloseTo(over(own, '1Y'), 12);
    expect([typeof over(own, 'All'), typeof over(benchmark, 'All')]).toEqual(['number', 'undefined']);
  });

  it('does not take the days between weekly prices for days without a move', () => {
    const carried = { days: wavy.days, values: wavy.values.map((_, k) => wavy.values[k - (k % 7)]) };
    const { relative } = performanceReport(carried, wavy, periodOf(wavy), 0);
    expect(relative).toMatchObject({ beta: expect.closeTo(1, 12), trackingError: 0 });
  });

  it('converts a benchmark from the first day that has a rate', () => {
    const inEuros = seriesOf({ '2024-01-02': 50, '2024-01-03': 100, '2024-01-04': 100 });
    const fx = new Map([['EUR', seriesOf({ '2024-01-03': 1.25, '2024-01-04': 1.5 })]]);
    expect([...inCurrency(inEuros, fx, 'EUR', 'USD')!.values]).toEqual([125, 150]);
    expect(inCurrency(inEuros, fx, 'EUR', 'JPY')).toBeUndefined();
  });
});

describe('the risk-free rate', () => {
  const rates = new Map([['BILLS', seriesOf({ '2023-12-01': 0.01, '2024-01-11': 0.05 })]]);
  const period = { from: parseDay('2024-01-01'), to: parseDay('2024-02-10') };

  it('is the stated one, even if that is zero', () =>
    expect(riskFreeRate(0, rates, period)).toEqual({ rate: 0 }));

  it('averages an imported series by time', () => {
    // Ten days at 1% and thirty at 5%.
    expect(riskFreeRate(undefined, rates, period)).toEqual({
      rate: expect.closeTo(0.04, 12),
      series: 'BILLS',
    });
  });

  it('does not stretch a series over years that it lacks', () => {
    expect(riskFreeRate(undefined, rates, { ...period, to: parseDay('2025-01-01') })).toEqual({ rate: 0.02 });
  });
});
