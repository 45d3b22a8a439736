import { describe, expect, it } from 'vitest';
import { monthlyReturns, yearlyReturns } from '../../../../src/engine/analytics/calendarReturns';
import { rollingReturns } from '../../../../src/engine/analytics/rollingReturns';
import { commonPeriod, growthOf, sliceSeries } from '../../../../src/engine/analytics/series';
import { trailingReturn } from '../../../../src/engine/analytics/trailingReturns';
import { parseDay } from '../../../../src/engine/calendar/day';
import { seriesOf } from './seriesOf';

const near = (value: number) => expect.closeTo(value, 12);

describe('calendar returns', () => {
  const series = seriesOf({
    '2023-11-15': 100,
    '2023-11-30': 110,
    '2023-12-29': 99,
    '2024-01-02': 90,
    '2024-01-31': 118.8,
    '2024-02-09': 59.4,
  });

  it('runs each month from the close of the one before, and marks those cut short', () => {
    expect(monthlyReturns(series)).toMatchObject([
      { year: 2023, month: 11, value: near(0.1), partial: true },
      { year: 2023, month: 12, value: near(-0.1), partial: false },
      { year: 2024, month: 1, value: near(0.2), partial: false },
      { year: 2024, month: 2, value: near(-0.5), partial: true },
    ]);
  });

  it('compounds to the years', () => {
    expect(yearlyReturns(series)).toMatchObject([
      { year: 2023, value: near(-0.01), partial: true },
      { year: 2024, value: near(-0.4), partial: true },
    ]);
  });

  it('takes a year between two last trading days as whole, and lists no year for the base day', () => {
    expect(yearlyReturns(seriesOf({ '2022-12-30': 100, '2023-12-29': 125 }))).toMatchObject([
      { year: 2023, value: 0.25, partial: false },
    ]);
  });
});

describe('trailing returns', () => {
  const series = seriesOf({
    '2021-06-14': 100,
    '2023-06-14': 121,
    '2023-12-29': 110,
    '2024-05-14': 133.1 / 1.05,
    '2024-06-14': 133.1,
  });

  it.each([
    ['1M', 0.05, false],
    ['YTD', 0.21, false],
    ['1Y', 0.1, false],
    ['3Y', 0.1, true],
    ['All', 0.1, true],
  ] as const)('%s is %d', (span, value, annualised) => {
    expect(trailingReturn(series, span)).toMatchObject({ value: near(value), annualised });
  });

  it('has no figure for a span longer than the history', () => {
    expect(trailingReturn(series, '5Y').value).toBeUndefined();
  });

  it('goes from month end to month end', () => {
    const june = seriesOf({ '2024-05-28': 90, '2024-05-31': 100, '2024-06-28': 104 });
    expect(trailingReturn(june, '1M').value).toBeCloseTo(0.04, 12);
    expect(trailingReturn(june, 'All').annualised).toBe(false);
  });
});

describe('rolling returns', () => {
  const series = seriesOf({ '2020-06-30': 100, '2021-06-30': 150, '2022-06-30': 121, '2023-06-30': 96 });

  it('gives a yearly rate for every full window', () => {
    const rolling = rollingReturns(series, 2)!;
    expect([...rolling.values]).toEqual([near(0.1), near(-0.2)]);
    expect(rolling).toMatchObject({ best: near(0.1), worst: near(-0.2), average: near(-0.05), gains: 0.5 });
  });

  it('is absent without a full window', () => expect(rollingReturns(series, 5)).toBeUndefined());
});

describe('periods', () => {
  const series = seriesOf({ '2024-01-04': 40, '2024-01-05': 50, '2024-01-08': 60, '2024-01-09': 30 });

  it('grows an amount from the last close on or before the start', () => {
    const weekend = sliceSeries(series, parseDay('2024-01-07'), parseDay('2024-01-08'));
    expect([...growthOf(weekend, 10_000).values]).toEqual([10_000, 12_000]);
  });

  it('finds the period in common, if there is one', () => {
    expect(commonPeriod([series, seriesOf({ '2024-01-05': 1, '2024-02-01': 1 })])).toEqual({
      from: parseDay('2024-01-05'),
      to: parseDay('2024-01-09'),
    });
    expect(commonPeriod([series, seriesOf({ '2024-01-09': 1, '2024-02-01': 1 })])).toBeUndefined();
  });
});
