import { describe, expect, test } from 'vitest';
import { calculateIndex } from '../../../../../src/engine/index/calculation/calculateIndex';
import { applyFix } from '../../../../../src/engine/data/health/applyFix';
import { checkHealth } from '../../../../../src/engine/data/health/checkHealth';
import { healthWarnings } from '../../../../../src/engine/index/health/healthWarnings';
import { rankFindings } from '../../../../../src/engine/index/health/rankFindings';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { smallBook, smallData } from '../../../support/smallMarket';

/** An even number of quiet closes, which start and end at the price. */
const calm = (price, days = 8) =>
  Array.from({ length: days }, (_, k) => price * (k % 2 && k < days - 1 ? 1.004 : 1));
const none = (days) => Array(days).fill(null);
const findingsOf = (data) => checkHealth(buildMarket(data));
const kindsOf = (data) => findingsOf(data).map(({ kind }) => kind);
const runOf = (data) => calculateIndex(buildMarket(data), smallBook());
const returnOf = (data, variant = 'gtr') => runOf(data).levels[variant].at(-1)! / 100 - 1;
const lone = (closes, actions = [], security = {}) =>
  smallData({
    closes: { A: closes },
    actions: actions.map((action) => ({ symbol: 'A', on: 8, ...action })),
    securities: { A: security },
  });

function withVolume(data, position, multiple) {
  data.prices.get('A').volumes[position] *= multiple;
  return data;
}

function fixed(data, label) {
  const [finding] = findingsOf(data);
  const fix = finding.fixes.find((each) => each.label.startsWith(label));
  return applyFix(data, finding.symbol, fix!);
}

const split = (ratio) => ({ type: 'split', ratio });
const dividend = (amount) => ({ type: 'dividend', amount });
const step = (from, to) => [...calm(from), ...calm(to)];
const ADJUSTED = { priceBasis: 'split_adjusted' };

// prettier-ignore
test.each([
  ['a split that is not listed', lone(step(100, 50)), 'jump', 'Make it a 2-for-1 split'],
  ['a 3-for-2 split that is not listed', lone(step(90, 60)), 'jump', 'Make it a 3-for-2 split'],
  ['a reverse split that is not listed', lone(step(2, 20)), 'jump', 'Make it a 1-for-10 split'],
  ['a split missing from adjusted closes', lone(step(100, 25), [], ADJUSTED), 'jump', 'Make it a 4-for-1 split'],
  ['a spin-off that is not listed', lone(step(100, 57)), 'jump', 'Make it a spin-off worth 43.00'],
  ['a split applied to closes already adjusted for it', lone(step(200, 200), [split(5)]), 'split', 'Treat the closes as split-adjusted'],
  ['a split that the vendor lists but did not adjust for', lone(step(100, 20), [split(5)], ADJUSTED), 'split', 'Adjust earlier closes'],
  ['a split ratio upside down', lone(step(100, 50), [split(0.5)]), 'split', 'Make it 2-for-1'],
  ['a dividend with no fall in price', lone(step(86, 86), [dividend(15)]), 'dividend', 'Remove the dividend'],
  ['a dividend larger than the share', lone(step(3, 3), [dividend(6)]), 'dividend', 'Remove the dividend'],
  ['a dividend in pence on a price in pounds', lone(step(10, 9.94), [dividend(6)]), 'dividend', 'Divide the amount by 100'],
  ['a spin-off booked as a dividend', lone(step(100, 72), [dividend(28)]), 'large_dividend', 'Make it a spin-off worth 28.00'],
  ['a spin-off booked twice', lone(step(100, 80), [split(1.25), dividend(20)]), 'booked_twice', 'Remove the dividend'],
  ['a dividend listed on two days', lone(step(100, 99), [dividend(1), { ...dividend(1), on: 9 }]), 'booked_twice', 'Remove the dividend'],
  ['units that flip and flip back', lone([...calm(1455), ...calm(14.55), ...calm(1455)]), 'unit_flip', 'Multiply the low closes by 100'],
  ['units that flip for good', lone(step(14.55, 1455)), 'unit_flip', 'Divide the high closes by 100'],
  ['one bad close', lone([...calm(100), 10, ...calm(100)]), 'bad_close', 'Drop the close of 10.00'],
  ['a close of 0', lone([...calm(100), 0, ...calm(100)]), 'bad_close', 'Drop the close of 0.00'],
  ['a ticker taken by a new listing', withVolume(lone(step(4, 92)), 8, 60), 'reused_ticker', 'End the series'],
  ['a ticker reused after a gap', lone([...calm(40), ...none(30), ...calm(11)]), 'reused_ticker', 'End the series'],
  ['a gap', lone([...calm(40), ...none(11), ...calm(40)]), 'gap', 'End the series'],
  ['a stale price', lone([...calm(40), ...Array(10).fill(40.1), ...calm(40)]), 'stale', 'Drop the repeated closes'],
])('%s is found, and the likeliest fix leaves a return of 0', (_, data, kind, label) => {
  expect(kindsOf(data)).toEqual([kind]);
  const mended = fixed(data, label);
  expect(kindsOf(mended)).toEqual([]);
  expect(returnOf(mended)).toBeCloseTo(0, 9);
});

test('a split dated a day late is moved to its jump', () => {
  const data = lone(step(100, 20), [{ ...split(5), on: 9 }]);
  expect(returnOf(fixed(data, 'Move the split to 2024-01-12'))).toBeCloseTo(0, 9);
});

test('making a large dividend a spin-off takes the loss out of price return', () => {
  const data = lone(step(100, 72), [dividend(28)]);
  expect(returnOf(data, 'pr')).toBeCloseTo(-0.28, 9);
  expect(returnOf(fixed(data, 'Make it a spin-off'), 'pr')).toBeCloseTo(0, 9);
});

test('dividends added to closes that include them are found over many ex-dates', () => {
  const payments = Array.from({ length: 8 }, (_, k) => ({ ...dividend(2), on: 8 * k + 8 }));
  const data = lone(Array(9).fill(calm(98)).flat(), payments);
  expect(kindsOf(data)).toEqual(['dividends_included']);
  expect(returnOf(data)).toBeGreaterThan(0.17);
  expect(returnOf(fixed(data, 'Treat the closes as adjusted for dividends'))).toBeCloseTo(0, 3);
});

test('prices that end early are found, and ending the series takes the security out', () => {
  const data = smallData({ closes: { A: calm(10), B: calm(10, 20) } });
  expect(kindsOf(data)).toEqual(['ends_early']);
  expect(fixed(data, 'End the series on 2024-01-11').actions).toMatchObject([
    { symbol: 'A', type: 'delisting' },
  ]);
});

test.each([
  [{}, 'There are no rates to the dollar'],
  [{ GBP: [null, null, 1.3] }, 'The rates start only on 2024-01-04'],
  [{ GBP: [1.3] }, 'The rate of 2024-01-02 is carried'],
])('missing exchange rates are found: %j', (fx, cause) => {
  const data = smallData({ closes: { A: calm(900, 40) }, securities: { A: { currency: 'GBX' } }, fx });
  expect(findingsOf(data)).toMatchObject([
    { kind: 'missing_fx', symbol: 'GBP', cause: expect.stringContaining(cause) },
  ]);
});

test("one company's cap on each share class is found, and real counts are not", () => {
  const withShares = (shares) =>
    smallData({
      closes: { A: calm(100), C: calm(101) },
      securities: { A: { name: 'Twin Inc. Class A' }, C: { name: 'Twin Inc. Class C' } },
      facts: [
        { symbol: 'A', shares_outstanding: 1000 },
        { symbol: 'C', shares_outstanding: shares },
      ],
    });
  expect(kindsOf(withShares(600))).toEqual([]);
  expect(fixed(withShares(1000), 'Divide').facts.map(({ values }) => values.shares_outstanding)).toEqual([
    500, 500,
  ]);
});

describe('ordinary market days raise no alarm', () => {
  const crash = (to) => step(100, to);
  // prettier-ignore
  test.each([
    ['earnings, down a third', lone(crash(64))],
    ['a takeover premium', lone(crash(160))],
    ['a collapse on heavy volume', withVolume(lone(crash(42)), 8, 15)],
    ['wild days in a row', lone([...calm(8), 7, 5.5, 6.3, 4, 2, 3.4, 4.4, 3.3, 3.9, 3.2])],
    ['a panic across the market', smallData({ closes: { A: crash(50), B: crash(85), C: crash(80), D: crash(88) } })],
    ['a listed split', lone(step(100, 51), [split(2)])],
    ['a special dividend', lone(step(100, 70), [{ type: 'special_dividend', amount: 30 }])],
    ['a spin-off with no price', lone(crash(40), [{ type: 'spin_off', otherSymbol: 'N', ratio: 1 }])],
    ['the fall before a bankruptcy', lone(crash(10), [{ type: 'bankruptcy', on: 12 }])],
    ['a suspension', lone([...calm(40), ...none(30), ...calm(11)], [{ type: 'suspension' }])],
    ['a week of holidays', lone([...calm(40), ...none(7), ...calm(41)])],
  ])('%s', (_, data) => expect(findingsOf(data)).toEqual([]));
});

describe('the effect on an index', () => {
  const data = smallData({
    closes: { A: step(100, 50), B: step(40, 40), C: step(10, 100), D: step(10, 10) },
    actions: [{ symbol: 'B', on: 8, ...dividend(39) }],
  });
  const ranked = (symbols) => {
    const run = calculateIndex(buildMarket(data), smallBook({ universe: { kind: 'list', symbols } }));
    return rankFindings(checkHealth(run.market), run).map(({ symbol, effect }) => [
      symbol,
      effect && Number(effect.toFixed(5)),
    ]);
  };

  test('is the weight times the doubtful return, and ranks the findings', () => {
    expect(ranked(['A', 'B', 'C', 'D'])).toEqual([
      ['C', 2.25],
      ['B', 0.24375],
      ['A', -0.125],
    ]);
  });

  test('is nothing for a security that is not held', () => {
    expect(ranked(['A', 'D'])).toEqual([
      ['A', -0.25],
      ['C', undefined],
      ['B', undefined],
    ]);
  });

  test('is printed with the symbol and the date', () => {
    const run = runOf(data);
    expect(healthWarnings(run.market, run)[2]).toBe(
      'A 2024-01-12: The close goes from 100.00 to 50.00 (-50%), and no corporate action explains it. It looks like a 2-for-1 split. Effect on the index: about -13%.',
    );
  });
});
