import { describe, expect, test } from 'vitest';
import { ledgerOf } from '../../../../../src/engine/index/results/ledgerOf';
import { levelsOf, round, smallRun, weightsOn } from '../../../support/smallMarket';

/** A and B launch at 50 points each, and the action is A's, on the second day. */
function withAction(action, a, treatments = {}, more = {}) {
  const closes = { A: a, B: a.map(() => 50), ...more };
  return smallRun({ closes, actions: [{ on: 1, symbol: 'A', ...action }] }, { treatments });
}
const last = (run) => ['pr', 'gtr', 'ntr'].map((variant) => round(run.levels[variant].at(-1), 4));

describe('dividends', () => {
  const data = { closes: { A: [100, 99] }, actions: [{ on: 1, symbol: 'A', type: 'dividend', amount: 2 }] };

  test('through the divisor, 100 to 99 with a dividend of 2 is 99 ÷ 98', () => {
    expect(last(smallRun(data))).toEqual([99, 101.0204, round((100 * 99) / 98.6, 4)]);
  });

  test('as points it is 99 + 2, or + 1.4 after tax', () => {
    expect(last(smallRun(data, { treatments: { dividend: 'points' } }))).toEqual([99, 101, 100.4]);
  });

  test("the data set's withholding rate overrides the built-in one", () => {
    const run = smallRun(
      { ...data, withholding: new Map([['US', 0.15]]) },
      { treatments: { dividend: 'points' } },
    );
    expect(last(run)[2]).toBe(100.7);
  });

  test('a country without a rate pays no tax, with a warning', () => {
    const run = smallRun({ ...data, securities: { A: { domicile: 'AQ' } } });
    expect(last(run)[2]).toBe(101.0204);
    expect(run.warnings).toEqual([expect.stringContaining('where a country has no withholding rate: AQ.')]);
  });

  test('the amount is per share after a split of the same day', () => {
    const actions = [...data.actions, { on: 1, symbol: 'A', type: 'split', ratio: 2 }];
    expect(last(smallRun({ closes: { A: [100, 48] }, actions })).slice(0, 2)).toEqual([96, 100]);
  });

  test("a dividend in another currency is converted at the previous day's rate", () => {
    const actions = [{ ...data.actions[0], currency: 'EUR' }];
    expect(last(smallRun({ closes: { A: [100, 97] }, actions, fx: { EUR: [1.5, 9] } }))[1]).toBe(100);
    expect(() => smallRun({ closes: { A: [100, 97] }, actions })).toThrow(
      /no exchange rate for EUR.*a dividend of A/,
    );
  });

  test.each([
    ['divisor', [100, 100, round((100 * 95) / 96.5, 4)]],
    ['as_dividend', [95, 100, round((100 * 95) / 96.5, 4)]],
    ['keep_weight', [100, 100, 100]],
  ])('a special dividend of 10%% under %s', (specialDividend, expected) => {
    expect(
      last(withAction({ type: 'special_dividend', amount: 10 }, [100, 90], { specialDividend })),
    ).toEqual(expected);
  });
});

describe('rights', () => {
  const rights = { type: 'rights', ratio: 1, price: 60 };

  test.each([
    [undefined, 80 / 130],
    ['keep_weight', 0.5],
    ['skip', 40 / 90],
  ])('one for one at 60 on a price of 100, treatment %s', (treatment, weight) => {
    const run = withAction({ ...rights, treatment }, [100, 80]);
    expect(levelsOf(run)).toEqual([100, 100]);
    expect(weightsOn(run).A).toBe(round(weight));
  });

  test('rights at the market price are ignored', () => {
    expect(withAction({ ...rights, price: 100 }, [100, 100]).journal).toEqual([]);
  });
});

describe('spin-offs', () => {
  const spinOff = { type: 'spin_off', otherSymbol: 'S', ratio: 0.5 };

  test.each([
    ['drop', { A: round(30 / 80), B: round(50 / 80) }],
    ['keep_weight', { A: 0.5, B: 0.5 }],
    ['add', { A: 0.3, B: 0.5, S: 0.2 }],
    ['add_replace', { B: round(50 / 70), S: round(20 / 70) }],
    ['spinco_only', { B: round(50 / 70), S: round(20 / 70) }],
    ['neither', { B: 1 }],
  ])('half a share at 80 from a price of 100, treatment %s', (treatment, weights) => {
    const run = withAction({ ...spinOff, price: 80, treatment }, [100, 60], {}, { S: [null, 80] });
    expect(levelsOf(run)).toEqual([100, 100]);
    expect(weightsOn(run)).toEqual(weights);
  });

  test('add_replace takes out the smallest other member, not the parent', () => {
    const actions = [{ on: 2, symbol: 'A', ...spinOff, price: 20, treatment: 'add_replace' }];
    const run = smallRun({ closes: { A: [100, 100, 90], B: [50, 25, 25], S: [null, null, 20] }, actions });
    expect(weightsOn(run)).toEqual({ A: 0.9, S: 0.1 });
  });

  test('the new company has its when-issued price until it trades', () => {
    const run = withAction(
      { ...spinOff, price: 80, treatment: 'add' },
      [100, 60, 60],
      {},
      { S: [null, null, 100] },
    );
    expect(levelsOf(run)).toEqual([100, 100, 105]);
  });

  test('without a price it enters at 0, and a brief one leaves after its second close', () => {
    const run = withAction(
      spinOff,
      [100, 60, 60, 60, 60],
      { unpricedSpinOff: 'brief' },
      { S: [null, 80, null, 100, 999] },
    );
    expect(levelsOf(run)).toEqual([100, 100, 100, 105, 105]);
    expect(ledgerOf(run).at(-1)).toMatchObject({
      day: run.days[3],
      event: 'departure',
      symbol: 'S',
      moment: 'close',
    });
  });

  test('without a price, spinco_only keeps the parent until the new company trades', () => {
    const run = withAction({ ...spinOff, treatment: 'spinco_only' }, [100, 60, 6], {}, { S: [null, 80, 80] });
    expect(levelsOf(run)).toEqual([100, 100, 100]);
    expect(Object.keys(weightsOn(run))).toEqual(['B', 'S']);
  });
});

describe('removals', () => {
  test.each([
    ['remove', [100, 100, 100, 100]],
    ['stay', [100, 100, 70, 70]],
    ['freeze', [100, 100, 100, 100]],
    ['run_off', [100, 50, 70, 50]],
  ])('a suspension under %s, with a later close of 40', (suspension, levels) => {
    expect(levelsOf(withAction({ type: 'suspension' }, [100, null, 40, null], { suspension }))).toEqual(
      levels,
    );
  });

  test("a removal's price replaces the close before it", () => {
    const run = smallRun({
      closes: { A: [100, 80, null], B: [50, 50, 55] },
      actions: [{ on: 2, symbol: 'A', type: 'bankruptcy', price: 0 }],
    });
    expect(levelsOf(run)).toEqual([100, 50, 55]);
  });

  const takeover = { type: 'acquisition', otherSymbol: 'B', ratio: 2 };

  test('in a swap the acquirer gains the shares that it pays', () => {
    expect(weightsOn(withAction(takeover, [100, null], {}, { C: [10, 10] }))).toEqual({
      B: round(2 / 3),
      C: round(1 / 3),
    });
  });

  test('a swap beside a share change warns of counting twice', () => {
    const actions = [
      { on: 1, symbol: 'A', ...takeover },
      { on: 1, symbol: 'B', type: 'share_change', ratio: 2 },
    ];
    expect(smallRun({ closes: { A: [100, null], B: [50, 50] }, actions }).warnings[0]).toMatch(
      /twice: B for A 2024-01-03/,
    );
  });

  test('add_survivor brings in a company that has not traded yet', () => {
    const run = withAction(
      { type: 'merger', otherSymbol: 'N', ratio: 4, treatment: 'add_survivor' },
      [100, null, null],
      {},
      { N: [null, null, 30] },
    );
    expect(levelsOf(run)).toEqual([100, 100, 110]);
  });

  test("replace gives the leaver's value to the best non-member that is still there", () => {
    const run = smallRun(
      {
        closes: { A: [100, 150, null], B: [50, 50, 50], C: [10, 10, null], D: [20, 20, 22], E: [5, 5, 5] },
        facts: [...'ABCDE'].map((symbol, k) => ({ symbol, score: 9 - k })),
        actions: [
          { on: 2, symbol: 'A', type: 'delisting', treatment: 'replace' },
          { on: 2, symbol: 'C', type: 'delisting' },
        ],
      },
      { selection: { rankBy: [{ measure: { kind: 'fact', name: 'score' }, order: 'highest' }], count: 2 } },
    );
    expect(levelsOf(run)).toEqual([100, 125, 132.5]);
    expect(ledgerOf(run).at(-1).description).toBe("Enters in place of A (the committee's decision)");
  });

  test('an index that loses its last member ends there, and says so', () => {
    const run = smallRun({
      closes: { A: [100, 110, 1] },
      actions: [{ on: 2, symbol: 'A', type: 'delisting' }],
    });
    expect(levelsOf(run)).toEqual([100, 110]);
    expect(run.warnings[0]).toMatch(/ends on 2024-01-03/);
  });

  test('a treatment that does not fit is refused', () => {
    expect(() => withAction({ type: 'rights', ratio: 1, price: 1, treatment: 'freeze' }, [100, 100])).toThrow(
      /A on 2024-01-03.*"freeze" does not fit/,
    );
  });
});

test('a price-weighted index keeps one share through a split, and moves its divisor', () => {
  const run = smallRun(
    {
      closes: { A: [100, 50, 60], B: [50, 50, 50] },
      actions: [{ on: 1, symbol: 'A', type: 'split', ratio: 2 }],
    },
    'price-weighted',
  );
  expect(levelsOf(run)).toEqual([100, 100, 110]);
  expect([...run.divisors.closing.pr]).toEqual([1.5, 1, 1]);
});
