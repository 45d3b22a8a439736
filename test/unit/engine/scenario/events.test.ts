import { describe, expect, test } from 'vitest';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { preset } from '../../../../src/engine/rules/presets';
import { runScenario } from '../../../../src/engine/scenario/runScenario';
import { whatIf } from '../../../../src/engine/scenario/whatIf';
import { eventfulMarket } from '../../support/eventfulMarket';
import { flat, levelsOf, round, smallBook, smallRun, weightsOn } from '../../support/smallMarket';
import { BY_SIZE, dateAt, shock } from './scenarioCases';

/** A, B and C have a third each of 300. B gains 10% on the last day. */
const CLOSES = { A: flat(100, 4), B: [50, 50, 50, 55], C: flat(20, 4) };

function afterEvent(event, treatments = {}, data = {}, more = {}) {
  const original = smallRun({ closes: CLOSES, ...data }, { treatments, base: { value: 300 } });
  return runScenario(original, { events: [{ symbol: 'A', date: dateAt(original, 1), ...event }], ...more })
    .run;
}

describe('a takeover at a premium of 50%', () => {
  const takeover = { kind: 'takeover', premium: 0.5 };

  test.each([
    ['remove', undefined, 367.5],
    ['freeze', undefined, 360],
    ['swap', undefined, 367.5],
    ['swap', 'B', 375],
    ['remove', 'B', 367.5],
  ])('treated as %s, by %s, ends at %d', (treatment, acquirer, level) => {
    expect(levelsOf(afterEvent({ ...takeover, acquirer }, { takeover: treatment }))).toEqual([
      300,
      350,
      350,
      level,
    ]);
  });

  test('is priced on the traded close, though the file is adjusted for a later split', () => {
    const run = afterEvent(
      takeover,
      {},
      {
        closes: { ...CLOSES, A: flat(25, 4) },
        securities: { A: { priceBasis: 'split_adjusted' } },
        actions: [{ on: 3, symbol: 'A', type: 'split', ratio: 4 }],
      },
    );
    expect([...run.market.bySymbol.get('A').trades.closes]).toEqual([100, 150]);
    expect(levelsOf(run)).toEqual([300, 350, 350, 367.5]);
  });

  test('follows a shock of the same day or before', () => {
    const run = afterEvent(
      { ...takeover, date: '2024-01-04' },
      {},
      {},
      { shocks: [shock('stock', 'A', -0.5, '2024-01-03')] },
    );
    expect(levelsOf(run).slice(0, 3)).toEqual([300, 250, 275]);
  });

  test('on the last day still moves that close', () => {
    expect(levelsOf(afterEvent({ ...takeover, date: '2024-01-05' }))).toEqual([300, 300, 300, 360]);
  });
});

describe('a bankruptcy', () => {
  test.each([
    [0, 'remove', [300, 200, 200, 210]],
    [0.2, 'remove', [300, 220, 220, 231]],
    [0.2, 'run_off', [300, 220, 220, 230]],
    [0, 'run_off', [300, 200, 200, 210]],
  ])('that leaves %d, treated as %s, gives %j', (recovery, bankruptcy, levels) => {
    expect(levelsOf(afterEvent({ kind: 'bankruptcy', recovery }, { bankruptcy }))).toEqual(levels);
  });

  test('of the only member ends the scenario, and the comparison with it', () => {
    const original = smallRun({ closes: { B: CLOSES.B } });
    const result = whatIf(original, {
      events: [{ kind: 'bankruptcy', symbol: 'B', date: '2024-01-03', recovery: 0 }],
    });
    expect([result.original.totalReturn, result.scenario.totalReturn]).toEqual([0, -1]);
    expect(result.notes.join()).toMatch(/ends on 2024-01-03/);
  });
});

describe('a spin-off of 40%', () => {
  const spinOff = { kind: 'spin_off', share: 0.4 };

  test.each([
    ['drop', { A: 60 / 260, B: 100 / 260, C: 100 / 260 }],
    ['add', { A: 0.2, 'A-SPIN': 40 / 300, B: 1 / 3, C: 1 / 3 }],
    ['keep_weight', { A: 1 / 3, B: 1 / 3, C: 1 / 3 }],
  ])('treated as %s moves weights and not the level', (treatment, weights) => {
    const run = afterEvent(spinOff, { spinOff: treatment });
    expect(levelsOf(run).slice(0, 3)).toEqual([300, 300, 300]);
    expect(weightsOn(run, 2)).toEqual(
      Object.fromEntries(Object.entries(weights).map(([key, weight]) => [key, round(weight)])),
    );
  });

  test.each([1, 2, 3])('moves no level in a still market with every kind of action (market %i)', (seed) => {
    const book = smallBook({
      ...BY_SIZE,
      schedule: preset('market-cap').schedule,
      treatments: { spinOff: 'add' },
    });
    const original = calculateIndex(buildMarket(eventfulMarket(seed, { quiet: true })), book);
    const events = ['C0', 'C4', 'C5', 'C6', 'C7'].map((symbol) => ({
      ...spinOff,
      symbol,
      date: dateAt(original, 2),
    }));
    const { run } = runScenario(original, { events });
    for (const level of run.levels.gtr) expect(level).toBeCloseTo(100, 6);
    expect(weightsOn(run)['C0-SPIN'] / weightsOn(run).C0).toBeCloseTo(0.4 / 0.6, 4);
  });
});

describe('a dividend cut', () => {
  const actions = [{ on: 2, symbol: 'A', type: 'dividend', amount: 10 }];
  const paying = { closes: { A: [100, 100, 90, 90] }, actions };
  const treatments = { dividend: 'points' };

  test.each([
    [0.5, 0, [300, 300, 285, 285]],
    [1, 0, [300, 300, 270, 270]],
    [0.5, -0.1, [300, 270, 258, 258]],
  ])('of %d, with a price change of %d, gives %j', (cut, priceChange, levels) => {
    expect(
      levelsOf(afterEvent({ kind: 'dividend_cut', cut, priceChange }, treatments, paying), 'gtr'),
    ).toEqual(levels);
  });

  test('takes the company out at a review that screens for cuts, for a year', () => {
    const screens = [{ kind: 'flag', fact: 'dividend_cut', mustBe: false }];
    const original = smallRun(
      { closes: { A: flat(10, 320), B: flat(10, 320) } },
      { screens, schedule: preset('equal-weight').schedule },
    );
    const events = [{ kind: 'dividend_cut', symbol: 'A', date: '2024-02-01', cut: 0.5, priceChange: 0 }];
    expect(runScenario(original, { events }).run.reviews.map(({ ids }) => ids.length)).toEqual([
      2, 1, 1, 1, 1, 2,
    ]);
  });
});

test.each([
  [{ symbol: 'Z' }, /Z is not in the data/],
  [{ symbol: 'N' }, /N is not listed on 2024-01-03/],
  [{ acquirer: 'A' }, /A cannot take itself over/],
  [{ date: '2025-01-03' }, /outside the index's history/],
])('the takeover %j is refused', (part, message) => {
  const closes = { ...CLOSES, N: [null, null, 5, 5] };
  expect(() => afterEvent({ kind: 'takeover', premium: 0.2, ...part }, {}, { closes })).toThrow(message);
});

test('an event of a company outside the index is noted', () => {
  const events = [{ kind: 'bankruptcy', symbol: 'A', date: '2024-01-03', recovery: 0 }];
  const { notes } = whatIf(smallRun({ closes: CLOSES }), { exclude: ['A'], events });
  expect(notes).toEqual([expect.stringContaining('A was not in the index on 2024-01-03')]);
});

describe("a committee's decision", () => {
  const ac = { universe: { kind: 'list', symbols: ['A', 'C'] }, base: { value: 200 } };
  const decided = (event, treatments) => {
    const original = smallRun({ closes: CLOSES }, { ...ac, treatments });
    return whatIf(original, { events: [{ symbol: 'A', date: dateAt(original, 1), ...event }] });
  };
  const replaced = { treatment: 'replace', replacement: 'B' };

  test.each([
    [{ kind: 'index_delete' }, 200, [], ['A']],
    [{ kind: 'index_delete', ...replaced }, 210, ['B'], ['A']],
    [{ kind: 'index_add', symbol: 'B' }, 206.66666667, ['B'], []],
    [{ kind: 'takeover', premium: 0.5, acquirer: 'C', ...replaced }, 265, ['B'], ['A']],
    [{ kind: 'bankruptcy', recovery: 0.5, ...replaced }, 155, ['B'], ['A']],
    [{ kind: 'takeover_bid', premium: 0.5 }, 250, [], []],
    [{ kind: 'symbol_change', ticker: 'z' }, 200, [], []],
  ])('%o ends at %d', (event, level, added, dropped) => {
    const result = decided(event);
    expect([round(result.lines.scenario.values.at(-1)), result.added, result.dropped]).toEqual([
      level,
      added,
      dropped,
    ]);
  });

  test('cannot give a company a ticker that is in use', () => {
    expect(() => decided({ kind: 'symbol_change', ticker: 'B' })).toThrow('The ticker B is in use');
  });
});
