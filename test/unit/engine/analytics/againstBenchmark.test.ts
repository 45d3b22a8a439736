import { describe, expect, it } from 'vitest';
import { againstBenchmark } from '../../../../src/engine/analytics/againstBenchmark';
import { trackingError } from '../../../../src/engine/analytics/trackingError';
import { compounded, seriesOf } from './seriesOf';

describe('against a benchmark', () => {
  it('works out beta, alpha and tracking error', () => {
    // The benchmark makes +10%, −10%, +30%; the index twice that, plus 1%.
    const benchmark = seriesOf({
      '2020-12-31': 100,
      '2021-12-31': 110,
      '2022-12-31': 99,
      '2023-12-31': 128.7,
    });
    const index = { days: benchmark.days, values: compounded('2020-12-31', 1, [0.21, -0.19, 0.61]).values };
    const relative = againstBenchmark(index, benchmark, 0.02)!;
    expect(relative.beta).toBeCloseTo(2, 12);
    expect(relative.correlation).toBeCloseTo(1, 12);
    expect(relative.alpha).toBeCloseTo(0.21 - 0.02 - 2 * (0.1 - 0.02), 12);
    expect(relative.trackingError).toBeCloseTo(0.2, 12);
  });

  it('takes capture from whole months only', () => {
    const dates = ['2023-12-29', '2024-01-31', '2024-02-29', '2024-03-28', '2024-04-10'];
    const moving = (returns: number[]) => ({
      days: seriesOf(Object.fromEntries(dates.map((date) => [date, 1]))).days,
      values: compounded(dates[0], 1, returns).values,
    });
    const relative = againstBenchmark(moving([0.44, -0.05, 0, 0.5]), moving([0.1, -0.1, 0.1, -0.3]))!;
    // Up months compound to 20% a month against 10%.
    expect(relative.upCapture).toBeCloseTo(2, 12);
    expect(relative.downCapture).toBeCloseTo(0.5, 12);
    expect(relative.alpha).toBeUndefined();
  });

  it('measures daily levels against a weekly benchmark week by week', () => {
    const daily = compounded(
      '2024-01-05',
      1,
      Array.from({ length: 28 }, (_, k) => Math.sin(k) / 50),
    );
    const weekly = {
      days: daily.days.filter((_, k) => k % 7 === 0),
      values: daily.values.filter((_, k) => k % 7 === 0),
    };
    expect(trackingError(daily, weekly)).toBe(0);
    expect(againstBenchmark(daily, weekly)!.beta).toBeCloseTo(1, 12);
  });

  it('leaves out what cannot be known', () => {
    const index = compounded('2024-01-02', 1, [0.01, -0.02, 0.01]);
    expect(againstBenchmark(index, compounded('2024-01-02', 1, [0, 0, 0]))).toMatchObject({
      beta: undefined,
      correlation: undefined,
      upCapture: undefined,
    });
    expect(againstBenchmark(index, compounded('2025-01-02', 1, [0.01, 0.02]))).toBeUndefined();
  });
});
