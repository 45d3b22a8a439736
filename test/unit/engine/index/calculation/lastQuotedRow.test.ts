import { expect, test } from 'vitest';
import { isoDate, parseDay } from '../../../../../src/engine/calendar/day';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { calculateIndex } from '../../../../../src/engine/index/calculation/calculateIndex';
import { flat, reviewDates, smallBook, smallData, smallRun } from '../../../support/smallMarket';

const endOf = (run) => isoDate(run.days.at(-1));

test('one newer file adds no flat month, and no review in it', () => {
  const run = smallRun(
    { start: '2024-03-01', closes: { A: flat(10, 5), B: flat(10, 5), C: flat(10, 30) } },
    'equal-weight',
  );
  expect([endOf(run), reviewDates(run)]).toEqual(['2024-03-07', ['2024-03-01']]);
  expect(run.warnings).toEqual([
    expect.stringContaining('The index ends on 2024-03-07, the last day on which members'),
  ]);
});

test.each([
  [10, '2024-01-04'],
  [10.1, '2024-01-08'],
])('it is weight that counts, and half is not enough: B at %d', (price, end) => {
  expect(endOf(smallRun({ closes: { A: flat(10, 3), B: [10, ...flat(price, 4)] } }))).toBe(end);
});

test('an end date on a holiday of most members is kept', () => {
  const market = buildMarket(
    smallData({ closes: { A: [10, 10, null, 10], B: [10, 10, null, 10], C: flat(10, 4) } }),
  );
  expect(endOf(calculateIndex(market, smallBook(), { to: parseDay('2024-01-04') }))).toBe('2024-01-04');
});

test('a review that would find nothing after the closes run out is never reached', () => {
  const screens = [
    { kind: 'threshold', measure: { kind: 'traded', months: 1 }, test: 'at_least', value: 0.9 },
  ];
  const data = { closes: { A: flat(10, 30), M: flat(10, 90) }, securities: { M: { type: 'benchmark' } } };
  const sameDay = { kind: 'before_effective', tradingDays: 0 };
  const review = {
    months: [3],
    selection: sameDay,
    weight: sameDay,
    pricing: sameDay,
    effective: { kind: 'last_trading_day' },
  };
  expect(endOf(smallRun(data, { screens, schedule: [review] }))).toBe('2024-02-13');
});
