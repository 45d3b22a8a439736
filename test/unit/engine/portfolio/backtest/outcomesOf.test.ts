import { expect, it } from 'vitest';
import { parseDay } from '../../../../../src/engine/calendar/day';
import { outcomesOf } from '../../../../../src/engine/portfolio/backtest/outcomesOf';

const days = Int32Array.from(['2021-01-04', '2022-01-04', '2023-01-04'], parseDay);
const series = (values) => ({ days, values: Float64Array.from(values) });

function backtest(values, paidIn) {
  const figures = { endValue: values[2], totalReturn: 0.21, maxDrawdown: 0 };
  return { target: series(values), paidIn: series(paidIn), outcomes: { account: figures, target: figures } };
}

it('gives the target after the advisory fee, with the same flows, and each row’s money-weighted return', () => {
  const { account, targetAfterFee, targetLine } = outcomesOf(
    backtest([100, 210, 231], [100, 200, 200]),
    0.01,
  );
  expect(account.moneyWeighted).toBeCloseTo(0.1, 10);
  expect(targetLine.values[1]).toBeCloseTo(208.9, 8);
  expect(targetAfterFee).toMatchObject({
    endValue: expect.closeTo((100 * 1.089 + 100) * 1.089, 8),
    cagr: expect.closeTo(0.089, 10),
    moneyWeighted: expect.closeTo(0.089, 10),
  });
});

it('gives no money-weighted return without flows', () => {
  expect(outcomesOf(backtest([100, 110, 121], [100, 100, 100]), 0).account.moneyWeighted).toBeUndefined();
});
