import { describe, expect, test } from 'vitest';
import { preset, PRESET_IDS } from '../../../../src/engine/rules/presets';
import { changeRules } from '../../../../src/engine/scenario/changeRules';
import { parseScenarioChanges } from '../../../../src/engine/scenario/parseScenarioChanges';
import { runScenario } from '../../../../src/engine/scenario/runScenario';
import { whatIf } from '../../../../src/engine/scenario/whatIf';
import { flat, levelsOf, membersOf, round, smallRun, weightsOn } from '../../support/smallMarket';
import { BY_SIZE, threeCompanies } from './scenarioCases';

describe('a changed rule book', () => {
  test.each(PRESET_IDS)('is %s itself under an empty overlay', (id) => {
    expect(changeRules(preset(id), {})).toEqual(preset(id));
  });

  test('has tiers cut off by a lower cap and lifted by a higher one', () => {
    const capsAt = (cap) => {
      const { tiers, cap: rest } = changeRules(preset('indxx-ecommerce'), { cap }).weighting;
      return [...tiers, rest].map((limit) => round(limit * 100));
    };
    expect(capsAt(0.06)).toEqual([6, 6, 6, 6, 6, 5.5, 5, 4.5]);
    expect(capsAt(0.1)).toEqual([10, 10, 9, 8.5, 8, 7.5, 7, 6.5]);
  });

  test('has no cap on any member at 100%', () => {
    const { tiers, cap } = changeRules(preset('indxx-ecommerce'), { cap: 1 }).weighting;
    expect(Math.min(cap, ...(tiers ?? []))).toBe(1);
  });

  test('scales ranks and limits with the count', () => {
    expect(changeRules(preset('solactive-cloud'), { count: 20 }).selection.buffer).toMatchObject({
      stay: 26,
      enter: 14,
    });
    const { selection } = changeRules(preset('indxx-superdividend'), { count: 25 });
    expect([selection.pool, ...selection.limits.map(({ count }) => count)]).toEqual([100, 6, 5]);
  });

  test("moves the members' buffer with its threshold", () => {
    const thresholds = [{ screen: 'market_cap at_least', value: 2e9 }];
    const { screens } = changeRules(preset('indxx-cloud'), { thresholds });
    expect(screens.find(({ measure }) => measure?.kind === 'market_cap')).toMatchObject({
      value: 2e9,
      members: 1.6e9,
    });
  });

  test.each([
    ['indxx-cloud', 4, [[3, 6, 9, 12]]],
    ['ise-cloud', 1, [[12]]],
    [
      'indxx-superdividend',
      2,
      [
        [2, 8],
        [5, 11],
      ],
    ],
    ['indxx-superdividend', 4, [[2, 5, 8, 11]]],
    ['price-weighted', 2, [[6, 12]]],
    ['market-cap', 0, []],
  ])('of %s with %i reviews a year has the months %j', (id, reviewsPerYear, months) => {
    expect(changeRules(preset(id), { reviewsPerYear }).schedule.map((rule) => rule.months)).toEqual(months);
  });

  test("lets the scenario overrule the rule book's own overrides", () => {
    const book = { ...preset('market-cap'), overrides: { include: ['A', 'B'] } };
    expect(changeRules(book, { exclude: ['A'] }).overrides).toMatchObject({ include: ['B'], exclude: ['A'] });
  });

  test('is refused if its floor is above its cap', () => {
    expect(() => changeRules(preset('solactive-cloud'), { cap: 0.001 })).toThrow(
      /floor must not be above a cap/,
    );
  });
});

describe('a scenario of rules', () => {
  const original = smallRun(threeCompanies(), BY_SIZE);

  test.each([
    [{ cap: 0.4 }, { A: 0.4, B: 0.4, C: 0.2 }, 104],
    [{ floor: 0.32 }, { A: 0.36, B: 0.32, C: 0.32 }, 103.6],
    [{ sectorCap: 0.68 }, { A: 0.4, B: 0.28, C: 0.32 }, 104],
    [{ exclude: ['B'] }, { A: round(10 / 13), C: round(3 / 13) }, round(100 + 100 / 13)],
    [{ excludeSectors: ['Tech'] }, { C: 1 }, 100],
    [{ count: 1 }, { A: 1 }, 110],
    [{ count: 1, include: ['C'], exclude: ['A', 'B'] }, { C: 1 }, 100],
  ])('%j gives the weights %j', (overlay, weights, level) => {
    const { run } = runScenario(original, overlay);
    expect(weightsOn(run, 0)).toEqual(weights);
    expect(levelsOf(run)[1]).toBe(level);
  });

  const screened = smallRun(threeCompanies(), {
    ...BY_SIZE,
    screens: [{ kind: 'threshold', measure: { kind: 'market_cap' }, test: 'at_least', value: 4000 }],
  });
  const minimum = (value) => ({ thresholds: [{ screen: 'market_cap at_least', value }] });

  test('can loosen a screen, or force a sector past it', () => {
    expect(membersOf(screened)).toEqual(['A']);
    expect(membersOf(runScenario(screened, minimum(3500)).run)).toEqual(['A', 'B']);
    expect(membersOf(runScenario(screened, { includeSectors: ['Energy'] }).run)).toEqual(['A', 'C']);
  });

  test('says which screen left nothing', () => {
    expect(() => runScenario(screened, minimum(9000))).toThrow(/market cap at least \$9,000/i);
  });

  test('launches with the original, though its rules would allow an earlier day', () => {
    const late = smallRun(
      { closes: { A: [10, 10, 30, 30], B: flat(10, 4) } },
      { screens: [{ kind: 'threshold', measure: { kind: 'price' }, test: 'at_least', value: 20 }] },
    );
    const { run } = runScenario(late, { thresholds: [{ screen: 'price at_least', value: 5 }] });
    expect(late.days).toHaveLength(2);
    expect(run.days).toEqual(late.days);
  });

  test('states the differences in return and holdings', () => {
    const result = whatIf(original, { exclude: ['A'] });
    expect(round(result.original.totalReturn)).toBe(0.05);
    expect(round(result.difference.totalReturn)).toBe(-0.05);
    expect(result).toMatchObject({ added: [], dropped: ['A'], difference: { count: -1 } });
    expect(round(result.overlap)).toBe(round(50 / 105));
    expect(result.weights.map(({ symbol, scenario }) => [symbol, round(scenario)])).toEqual([
      ['B', 0.7],
      ['C', 0.3],
      ['A', 0],
    ]);
  });

  test('says what has no effect', () => {
    const { notes } = whatIf(original, { exclude: ['ZZZ'], excludeSectors: ['Fishing'], ...minimum(1) });
    expect(notes).toEqual([
      'The index no longer has the screen "market_cap at_least", so its change has no effect.',
      'Without effect in the exclusions: the data has no prices for “ZZZ”.',
      'Without effect in the exclusions: the data has no sector “Fishing”.',
    ]);
  });
});

describe('fees and costs', () => {
  test('a fee of 1% leaves 99% after a year and 98.01% after two', () => {
    const original = smallRun({ start: '2023-03-01', closes: { A: flat(10, 510) } });
    const { levels } = runScenario(original, { annualFee: 0.01 });
    const on = (date) => levels.gtr[original.days.indexOf(Date.parse(date) / 86_400_000)];
    expect(round(on('2024-03-01'))).toBe(99);
    // 1 March 2025 is a Saturday, so the Monday has two more days of the fee.
    expect(round(on('2025-03-03'))).toBe(round(98.01 * 0.99 ** (2 / 365)));
    expect(original.levels.gtr.at(-1)).toBe(100);
  });

  test('trading costs fall on what a review buys and sells, and not on the launch', () => {
    // At 150 and 50 the review sells 50 of A and buys 50 of B: 1% of 100 traded is 1.
    const original = smallRun(
      { start: '2024-03-26', closes: { A: [10, 30, 30, 30], B: flat(10, 4) } },
      'equal-weight',
    );
    expect(levelsOf(runScenario(original, { tradingCost: 0.01 }))).toEqual([100, 200, 199, 199]);
  });
});

test.each([
  [{ cap: 0 }, /cap must be above 0/],
  [{ annualFee: NaN }, /annualFee must be a number/],
  [{ shocks: [{ target: { kind: 'market' }, change: -1 }] }, /must be above -100%/],
  [{ replay: { from: '2024-02-30', to: '2024-03-01' } }, /must be a date/],
  [{ leverage: 2 }, /leverage is not valid/],
  ['text', /content is not valid/],
])('the overlay %j is refused', (overlay, message) => {
  expect(() => parseScenarioChanges(overlay)).toThrow(message);
});
