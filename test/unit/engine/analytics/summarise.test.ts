import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { annualise, yearsBetween } from '../../../../src/engine/analytics/annualise';
import { drawdowns, underwater } from '../../../../src/engine/analytics/drawdowns';
import { summarise } from '../../../../src/engine/analytics/summarise';
import { parseDay } from '../../../../src/engine/calendar/day';
import { compounded, seriesOf } from './seriesOf';

describe('annualising', () => {
  it.each([
    ['2023-03-15', '2024-03-15', 1],
    ['2020-02-29', '2021-02-28', 1],
    ['2014-01-02', '2024-01-02', 10],
    ['2024-01-01', '2024-07-02', 0.5],
    ['2022-12-30', '2023-01-04', 5 / 365],
  ])('counts %s to %s as %d years', (from, to, years) => {
    expect(yearsBetween(parseDay(from), parseDay(to))).toBeCloseTo(years, 12);
  });

  it('makes 10% in half a year 21% a year', () => {
    expect(annualise(0.1, yearsBetween(parseDay('2024-01-01'), parseDay('2024-07-02')))).toBeCloseTo(
      0.21,
      12,
    );
  });

  it('leaves a period under a year unannualised', () => {
    const summary = summarise(compounded('2024-01-05', 7, [...Array(25).fill(0), 0.1]));
    expect(summary.totalReturn).toBeCloseTo(0.1, 12);
    expect([summary.cagr, summary.sharpe, summary.sortino]).toEqual([undefined, undefined, undefined]);
  });

  it('goes by elapsed time, however many levels there are', () => {
    const weekly = compounded('2021-01-01', 7, Array(104).fill(1.1 ** (1 / 26) - 1));
    expect(summarise(weekly).cagr).toBeCloseTo(1.1 ** ((4 * 365) / 728) - 1, 12);
    expect(summarise(weekly).cagr).toBeCloseTo(0.21, 2);
    expect(summarise(seriesOf({ '2021-06-30': 100, '2023-06-30': 121 })).cagr).toBeCloseTo(0.1, 12);
  });

  it('scales the volatility of weekly data by weeks', () => {
    // Deviations of ±1%: variance 4 × 0.0001 ÷ 3, and 365 ÷ 7 weeks a year.
    const { volatility } = summarise(compounded('2023-01-06', 7, [0.01, -0.01, 0.01, -0.01]));
    expect(volatility).toBeCloseTo(0.083381, 6);
  });
});

describe('risk ratios', () => {
  // Yearly returns of +20%, −10% and +20%: mean 10%, deviation √0.03.
  const yearly = seriesOf({ '2020-12-31': 100, '2021-12-31': 120, '2022-12-31': 108, '2023-12-31': 129.6 });

  it('sets the excess over the risk-free rate against all risk, and against shortfalls alone', () => {
    const { sharpe, sortino, volatility } = summarise(yearly, 0.02);
    expect(volatility).toBeCloseTo(0.173205, 6);
    expect(sharpe).toBeCloseTo(0.08 / 0.173205, 5);
    // One shortfall of 12% in three years: √(0.0144 ÷ 3).
    expect(sortino).toBeCloseTo(0.08 / 0.069282, 5);
  });

  it('compounds the risk-free rate down to the spacing of the data', () => {
    // Half-years of +30% and +10%; 21% a year is 10% a half-year.
    const halves = seriesOf({ '2022-12-31': 100, '2023-06-30': 130, '2023-12-31': 143 });
    expect(summarise(halves, 0.21).sharpe).toBeCloseTo(1, 12);
  });

  it('gives no ratio where there is no risk', () => {
    const steady = summarise(compounded('2020-01-03', 7, Array(60).fill(0.001)));
    expect([steady.sharpe, steady.sortino]).toEqual([undefined, undefined]);
  });

  it('never gives NaN or infinity, even after a total loss', () => {
    const change = fc.oneof(fc.constantFrom(0, -1), fc.double({ min: -0.9, max: 1, noNaN: true }));
    fc.assert(
      fc.property(fc.array(change, { maxLength: 8 }), fc.integer({ min: 1, max: 400 }), (returns, step) =>
        Object.values(summarise(compounded('2020-01-03', step, returns), 0.03)).every(
          (figure) => figure === undefined || Number.isFinite(figure),
        ),
      ),
      { seed: 5 },
    );
  });
});

describe('drawdowns', () => {
  it('counts a loss on the first day', () => {
    const falling = seriesOf({ '2024-01-02': 100, '2024-01-03': 90, '2024-01-04': 75 });
    expect(summarise(falling).maxDrawdown).toBe(-0.25);
    expect(drawdowns(falling)[0].depth).toBe(-0.25);
    expect(underwater(falling).values.at(-1)).toBe(-0.25);
  });

  it('dates each peak, trough and recovery, deepest first', () => {
    const levels = [100, 75, 90, 100, 160, 80, 120];
    const days = Int32Array.from(levels, (_, k) => k);
    expect(drawdowns({ days, values: Float64Array.from(levels) })).toEqual([
      { peak: 4, trough: 5, recovery: undefined, depth: -0.5 },
      { peak: 0, trough: 1, recovery: 3, depth: -0.25 },
    ]);
  });

  it('finds none in a series that never falls', () => {
    expect(drawdowns(compounded('2024-01-02', 1, [0.01, 0, 0.02]))).toEqual([]);
  });
});
