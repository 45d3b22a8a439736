import { expect, test } from 'vitest';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { ledgerOf } from '../../../../../src/engine/index/results/ledgerOf';
import { flat, levelsOf, smallData, smallRun, weightsOn } from '../../../support/smallMarket';

const change = (on, symbol, otherSymbol) => ({ on, symbol, type: 'symbol_change', otherSymbol });
const closesOf = (market) =>
  Object.fromEntries(market.securities.map(({ symbol, trades }) => [symbol, [...trades.closes]]));
const marketOf = (closes, actions = [change(2, 'FB', 'META')], more = {}) =>
  buildMarket(smallData({ closes, actions, ...more }));

test('the company keeps its place, shares and facts, and nothing is traded', () => {
  const run = smallRun(
    {
      closes: { FB: [10, 12], META: [null, null, 12, 15], B: flat(10, 4) },
      facts: [
        { symbol: 'FB', shares_outstanding: 300 },
        { symbol: 'B', shares_outstanding: 100 },
      ],
      actions: [change(2, 'FB', 'META')],
    },
    'market-cap',
  );
  expect(levelsOf(run)).toEqual([100, 115, 115, 137.5]);
  expect(Object.keys(weightsOn(run))).toEqual(['META', 'B']);
  const line = ledgerOf(run)[1];
  expect([line.description, line.sharesAfter, line.divisorsAfter]).toEqual([
    'Ticker changes from FB to META',
    line.sharesBefore,
    line.divisorsBefore,
  ]);
  expect(run.market.bySymbol.get('FB')).toBe(run.market.bySymbol.get('META'));
});

test.each([
  ['only under the old ticker', { FB: [10, 11, 12, 13] }],
  ['only under the new', { META: [10, 11, 12, 13] }],
  ['under both', { FB: [10, 11, 12, 13], META: [10, 11, 12, 13] }],
  ['split a day after the change', { FB: [10, 11, 12], META: [null, null, null, 13] }],
  ['split a day before it', { FB: [10], META: [null, 11, 12, 13] }],
])('a history %s is one company', (_, closes) => {
  expect(closesOf(marketOf(closes))).toEqual({ META: [10, 11, 12, 13] });
});

test('a dividend in the files of both tickers is paid once', () => {
  const dividends = ['FB', 'META'].map((symbol) => ({ on: 1, symbol, type: 'dividend', amount: 1 }));
  const run = smallRun({
    closes: { FB: [10, 9], META: [10, 9, 9] },
    actions: [...dividends, change(2, 'FB', 'META')],
  });
  expect(levelsOf(run, 'gtr')).toEqual([100, 100, 100]);
});

test('a split after the change is not undone in a file that ended before it', () => {
  const securities = { FB: { priceBasis: 'split_adjusted' }, META: { priceBasis: 'split_adjusted' } };
  const actions = [change(2, 'FB', 'META'), { on: 3, symbol: 'META', type: 'split', ratio: 2 }];
  expect(
    levelsOf(smallRun({ closes: { FB: [10, 10], META: [null, null, 5, 5] }, securities, actions })),
  ).toEqual(flat(100, 4));
});

test('other companies under either ticker are kept apart, and named', () => {
  const market = marketOf({ FB: [10, 11, null, 70], META: [3, 4, 12, 13] });
  expect(closesOf(market)).toEqual({ FB: [70], META: [10, 11, 12, 13], 'META-OLD': [3, 4] });
  expect(market.warnings).toHaveLength(2);
});

test('a ticker that is given up and taken follows each company', () => {
  const closes = { FB: [10, 11], META: [3, null, 12, 13], METV: [null, 4, 5, 6] };
  const market = marketOf(closes, [change(1, 'META', 'METV'), change(2, 'FB', 'META')]);
  expect(closesOf(market)).toEqual({ META: [10, 11, 12, 13], METV: [3, 4, 5, 6] });
  expect(closesOf(buildMarket(market.data))).toEqual(closesOf(market));
});

test('a company may change its ticker twice, and back', () => {
  const market = marketOf({ A: [1, null, 3], B: [null, 2] }, [change(1, 'A', 'B'), change(2, 'B', 'A')]);
  expect(closesOf(market)).toEqual({ A: [1, 2, 3] });
});

test('a list of members that shows the change as one out and one in calls for no review', () => {
  const members = [
    ['FB', 'add', 0],
    ['B', 'add', 0],
    ['FB', 'remove', 2],
    ['META', 'add', 2],
  ].map(([symbol, change, on]) => ({ symbol, change, on }));
  const run = smallRun({
    closes: { FB: [10, 20], META: [null, null, 20, 20], B: flat(10, 4) },
    members,
    actions: [change(2, 'FB', 'META')],
  });
  expect([run.reviews.length, weightsOn(run).META]).toEqual([1, 0.66666667]);
});

test('a change without its new ticker is refused', () => {
  expect(() => marketOf({ FB: [1, 2] }, [change(1, 'FB')])).toThrow(
    'FB on 2024-01-03: a symbol change needs the new ticker',
  );
});
