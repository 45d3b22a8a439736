import { expect, test } from 'vitest';
import { errorsInRange, leastSquares } from '../../../../src/engine/stats/leastSquares';

const column = (...values) => Float64Array.from(values);
const near = (value) => expect.closeTo(value, 12);

// Sxx = 10, Sxy = 6, Syy = 6; the residuals' squares sum to 2.4, so their variance is 0.8.
test('a line through five points has the errors of the textbook', () => {
  expect(leastSquares(column(2, 4, 5, 4, 5), [column(1, 2, 3, 4, 5)])).toEqual({
    intercept: { value: near(2.2), error: near(Math.sqrt(0.8 * (1 / 5 + 9 / 10))) },
    slopes: [{ value: near(0.6), error: near(Math.sqrt(0.8 / 10)) }],
    explained: near(0.6),
    freedom: 3,
  });
});

test.each([
  ['a constant', column(7, 7, 7, 7, 7)],
  ['a multiple of the other', column(0.3, 0.6, 0.9, 1.2, 1.5)],
])('no slope is given to %s', (_, second) => {
  expect(leastSquares(column(2, 4, 5, 4, 5), [column(1, 2, 3, 4, 5), second])).toBeUndefined();
});

test.each([
  [10, 2.228],
  [20, 2.086],
  [60, 2.0],
  [1000, 1.962],
])('with %i degrees of freedom a range is %d errors each way', (freedom, published) => {
  expect(errorsInRange(freedom)).toBeCloseTo(published, 3);
});
