import { describe, expect, test } from 'vitest';
import { ledgerOf } from '../../../../../src/engine/index/results/ledgerOf';
import { flat, levelsOf, membersOf, smallRun, weightsOn } from '../../../support/smallMarket';

const ab = { universe: { kind: 'list', symbols: ['A', 'B'] } };
const topTwo = {
  selection: { rankBy: [{ measure: { kind: 'fact', name: 'score' }, order: 'highest' }], count: 2 },
};
const facts = [...'ABCD'].map((symbol, k) => ({ symbol, score: 9 - k }));
/** A and B hold 50 each at the launch. A is worth 60 when the committee acts, and the outsiders rise later. */
const closes = { A: [10, 12, 12, 6], B: flat(10, 4), C: [10, 10, 10, 11], D: [20, 20, 20, 30] };
const decide = (action, book = topTwo) =>
  smallRun({ closes, facts, actions: [{ on: 2, symbol: 'A', ...action }].flat() }, book);
const wording = (run) =>
  ledgerOf(run)
    .slice(1)
    .map(({ symbol, description }) => `${symbol}: ${description}`);
const january = [
  {
    months: [1],
    ...Object.fromEntries(
      ['selection', 'weight', 'pricing'].map((day) => [day, { kind: 'before_effective', tradingDays: 0 }]),
    ),
    effective: { kind: 'last_trading_day' },
  },
];

describe('between reviews', () => {
  test('a deletion spreads the value over the rest', () => {
    const run = decide({ type: 'index_delete' });
    expect(levelsOf(run)).toEqual([100, 110, 110, 110]);
    expect(wording(run)).toEqual(['A: Deleted by the committee; it leaves the index']);
  });

  test('a deleted security stays in the universe, and the next review takes it again', () => {
    const run = smallRun(
      {
        closes: { A: flat(10, 22), B: flat(10, 22) },
        actions: [{ on: 2, symbol: 'A', type: 'index_delete' }],
      },
      { schedule: january },
    );
    expect([weightsOn(run, 5), weightsOn(run)]).toEqual([{ B: 1 }, { A: 0.5, B: 0.5 }]);
  });

  test.each([
    [{ type: 'index_delete', otherSymbol: 'D' }, 140],
    [{ type: 'index_delete', treatment: 'replace' }, 116],
    [{ type: 'delisting', treatment: 'replace', otherSymbol: 'D' }, 140],
    [{ type: 'acquisition', treatment: 'replace', otherSymbol: 'D' }, 116],
  ])('%o passes the 60 on, for a level of %d', (action, level) => {
    expect(levelsOf(decide(action))).toEqual([100, 110, 110, level]);
  });

  test('a deletion on the day of a takeover names its replacement', () => {
    const actions = [
      { type: 'acquisition', otherSymbol: 'C' },
      { type: 'index_delete', otherSymbol: 'D' },
    ];
    const run = smallRun(
      { closes, facts, actions: actions.map((action) => ({ on: 2, symbol: 'A', ...action })) },
      topTwo,
    );
    expect(levelsOf(run).at(-1)).toBe(140);
  });

  test("an addition has the members' mean value: 55 of 165, which then rises by half", () => {
    const run = decide({ symbol: 'D', type: 'index_add' }, ab);
    expect(weightsOn(run, 2).D).toBeCloseTo(1 / 3, 7);
    expect(levelsOf(run).at(-1)).toBeCloseTo((110 * (30 + 50 + 82.5)) / 165, 7);
  });

  test('neither_replace gives the value of parent and new company together to the best non-member', () => {
    const run = decide({
      type: 'spin_off',
      otherSymbol: 'S',
      ratio: 1,
      price: 4,
      treatment: 'neither_replace',
    });
    expect(levelsOf(run)).toEqual([100, 110, 110, 116]);
    expect(Object.keys(weightsOn(run))).toEqual(['C', 'B']);
  });

  test.each([
    [{ type: 'index_delete', otherSymbol: 'X' }, 'X had no price with which to replace a member'],
    [{ type: 'index_delete', otherSymbol: 'B' }, 'B was a member already, and gained'],
    [{ type: 'index_add' }, 'was a member already: A 2024-01-04'],
    [{ type: 'index_delete', symbol: 'D' }, 'was not a member: D 2024-01-04'],
  ])('%o is not what it seems, and says so', (action, warning) => {
    expect(decide(action).warnings.join()).toContain(warning);
  });
});

describe('a takeover bid', () => {
  const data = (...more) => ({
    closes: { A: [10, 12, ...flat(15, 19), 18], B: flat(10, 22) },
    actions: [{ on: 2, symbol: 'A', type: 'takeover_bid' }, ...more],
  });
  const solactive = { schedule: january, treatments: { takeover: 'freeze' } };

  test('is ignored by a rule book that does not freeze takeovers', () => {
    expect(levelsOf(smallRun(data()))[2]).toBe(125);
  });

  test('freezes the member until the next review, which takes it again at its market price', () => {
    const run = smallRun(data(), solactive);
    expect(levelsOf(run).slice(19)).toEqual([110, 110, 121]);
    expect(membersOf(run)).toEqual(['A', 'B']);
  });

  test.each([
    [{ type: 'acquisition' }, ['A', 'B']],
    [{ type: 'acquisition', treatment: 'remove' }, ['B']],
    [{ type: 'index_delete' }, ['B']],
  ])('after it, %o leaves %o', (action, held) => {
    const run = smallRun(data({ on: 5, symbol: 'A', ...action }), solactive);
    expect(Object.keys(weightsOn(run, 6))).toEqual(held);
    expect(levelsOf(run)[6]).toBe(110);
  });
});

test.each([
  [{ type: 'dividend', amount: 2, treatment: 'points' }, { dividend: 'divisor' }, 101],
  [{ type: 'dividend', amount: 2, treatment: 'divisor' }, { dividend: 'points' }, 101.02040816],
  [{ type: 'special_dividend', amount: 2, treatment: 'as_dividend' }, { dividend: 'points' }, 101],
  [{ type: 'rights', ratio: 1, price: 80, treatment: 'take_up' }, { rights: 'skip' }, 110],
])("a committee may choose another rule book's default: %o", (action, treatments, level) => {
  const run = smallRun(
    { closes: { A: [100, 99] }, actions: [{ on: 1, symbol: 'A', ...action }] },
    { treatments },
  );
  expect(levelsOf(run, 'gtr')).toEqual([100, level]);
  expect(ledgerOf(run)[1].treatment).toBe(action.treatment);
});
