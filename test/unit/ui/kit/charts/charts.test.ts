import { describe, expect, test } from 'vitest';
import { isoDate, parseDay } from '../../../../../src/engine/calendar/day';
import { dayAxis } from '../../../../../src/ui/kit/charts/dayAxis';
import { linePath } from '../../../../../src/ui/kit/charts/linePath';
import { periodOf, rangesWithin } from '../../../../../src/ui/kit/charts/period';
import { spreadLabels } from '../../../../../src/ui/kit/charts/spreadLabels';
import { valueOn, within } from '../../../../../src/ui/kit/charts/timeSeries';
import { valueAxis } from '../../../../../src/ui/kit/charts/valueAxis';
import { formatNumber, formatPercent } from '../../../../../src/ui/kit/format/number';

const same = (value) => value;
const labels = (axis) => axis.ticks.map(({ label }) => label);

describe('a line', () => {
  test('keeps the first, highest, lowest and last point of a pixel column, in order', () => {
    expect(linePath([0, 0.1, 0.2, 0.3, 0.4, 0.5, 1], [5, 6, 9, 4, 1, 3, 7], same, same)).toBe(
      'M0,5L0.2,9L0.4,1L0.5,3L1,7',
    );
  });

  test('breaks at a missing value', () => {
    expect(linePath([0, 1, 2, 3], [1, NaN, 3, 4], same, same)).toBe('M0,1M2,3L3,4');
  });
});

describe('a range', () => {
  const whole = [parseDay('2021-06-15'), parseDay('2024-03-28')] as const;

  test.each([
    ['1M', '2024-02-29', '2024-03-28'],
    ['YTD', '2023-12-31', '2024-03-28'],
    ['10Y', '2021-06-15', '2024-03-28'],
    ['2022-01-03_2022-02-01', '2022-01-03', '2022-02-01'],
    ['2030-01-01_2031-01-01', '2021-06-15', '2024-03-28'],
    ['nonsense', '2021-06-15', '2024-03-28'],
  ])('%s runs from %s to %s', (range, from, to) => {
    expect(periodOf(range, whole).map(isoDate)).toEqual([from, to]);
  });

  test('is offered only if the data is longer', () => {
    expect(rangesWithin(whole)).toEqual(['1M', '6M', 'YTD', '1Y', 'All']);
  });

  test('that starts on a closed day starts from the close before', () => {
    const [cut] = within([{ label: '', days: [1, 2, 5, 6], values: [10, 20, 50, 60] }], [4, 5]);
    expect([...cut.values]).toEqual([20, 50]);
  });
});

test('a series has no value before its start or after its end', () => {
  const series = { label: '', days: [2, 5], values: [20, 50] };
  expect([1, 3, 6].map((day) => valueOn(series, day))).toEqual([NaN, 20, NaN]);
});

describe('an axis', () => {
  test('shows only the decimals that its ticks need', () => {
    expect(labels(valueAxis([0, 2000], [224, 0], formatNumber))).toEqual([
      '0',
      '500',
      '1,000',
      '1,500',
      '2,000',
    ]);
    expect(labels(valueAxis([0, 0.01], [112, 0], formatPercent))).toEqual(['0.0%', '0.5%', '1.0%']);
  });

  test('in log scale gives equal steps to equal ratios', () => {
    const { scale } = valueAxis([100, 1600], [300, 0], formatNumber, { log: true });
    expect(scale(100) - scale(200)).toBeCloseTo(scale(800) - scale(1600), 9);
  });

  test('of days is marked in years or months, as fits', () => {
    expect(labels(dayAxis(parseDay('2019-05-01'), parseDay('2023-05-01'), 0, 300))).toEqual([
      '2020',
      '2021',
      '2022',
      '2023',
    ]);
    expect(labels(dayAxis(parseDay('2023-01-15'), parseDay('2023-04-15'), 0, 240))).toEqual([
      'Feb 2023',
      'Mar 2023',
      'Apr 2023',
    ]);
  });
});

test('labels that want one place are stacked in order, inside the chart', () => {
  expect(
    spreadLabels(
      [99, 98].map((y) => ({ y, height: 20 })),
      0,
      100,
    ),
  ).toEqual([80, 60]);
});
