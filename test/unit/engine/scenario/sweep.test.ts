import { describe, expect, test } from 'vitest';
import { demoMarket } from '../../../../src/demo/demoMarket';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { ruleBookFaults } from '../../../../src/engine/rules/parseRuleBook';
import { preset, PRESET_IDS } from '../../../../src/engine/rules/presets';
import { changeRules } from '../../../../src/engine/scenario/changeRules';
import { choicesOf } from '../../../../src/engine/scenario/choicesOf';
import { parseScenarioChanges } from '../../../../src/engine/scenario/parseScenarioChanges';
import { planSweep } from '../../../../src/engine/scenario/planSweep';
import { rulesToRemove } from '../../../../src/engine/scenario/rulesToRemove';
import { runTrial } from '../../../../src/engine/scenario/runTrial';
import { withSetting } from '../../../../src/engine/scenario/setting';
import { round, smallRun } from '../../support/smallMarket';
import { BY_SIZE, threeCompanies } from './scenarioCases';

const axis = (id, unit, from, to, steps) => ({ setting: { id, unit, label: 'It' }, from, to, steps });

describe('a sweep', () => {
  test.each([
    [axis('cap', 'fraction', 0.01, 0.05, 5), [0.01, 0.02, 0.03, 0.04, 0.05]],
    [axis('count', 'count', 1, 3, 10), [1, 2, 3]],
    [axis('screen:market_cap at_least', 'usd', 1e8, 1e10, 3), [1e8, 1e9, 1e10]],
    [axis('reviewsPerYear', 'reviews', 0, 12, 3), [0, 1, 2, 4, 12]],
  ])('of %j tries %j', (range, values) => {
    expect(planSweep({}, [range]).axes[0].values).toEqual(values);
  });

  test('of two settings tries every pair, on top of the scenario', () => {
    const { points } = planSweep({ annualFee: 0.01 }, [
      axis('cap', 'fraction', 0.1, 0.2, 2),
      axis('count', 'count', 5, 6, 2),
    ]);
    expect(points.map(({ values }) => values)).toEqual([
      [0.1, 5],
      [0.2, 5],
      [0.1, 6],
      [0.2, 6],
    ]);
    expect(points[2].overlay).toEqual({ annualFee: 0.01, cap: 0.1, count: 6 });
  });

  test.each([
    [[axis('cap', 'fraction', 0.2, 0.1, 5)], /must end above its start/],
    [[axis('cap', 'fraction', 0, 0.1, 5)], /It must be above 0/],
    [
      [axis('cap', 'fraction', 0.1, 1, 200), axis('count', 'count', 1, 200, 200)],
      /40,000 runs.*at most 2,500/,
    ],
  ])('that cannot be run says why', (ranges, message) => {
    expect(() => planSweep({}, ranges)).toThrow(message);
  });
});

describe('a trial', () => {
  const screens = [{ kind: 'threshold', measure: { kind: 'market_cap' }, test: 'at_least', value: 2000 }];
  const original = smallRun(threeCompanies(), { screens, weighting: { ...BY_SIZE.weighting, cap: 0.5 } });

  test('gives the figures of its overlay', () => {
    expect(round(runTrial(original, { overlay: { cap: 1 } }).figures.totalReturn)).toBe(round(5 / 85));
  });

  test('that selects nothing has the reason in place of figures', () => {
    const overlay = { thresholds: [{ screen: 'market_cap at_least', value: 9000 }] };
    expect(runTrial(original, { overlay })).toEqual({
      note: expect.stringMatching(/market cap at least \$9,000/i),
    });
  });

  test('without a rule gives the index with it, less the index without it', () => {
    const [screen, cap] = [0, 1].map((withoutRule) => runTrial(original, { withoutRule }).effect);
    expect([round(screen.totalReturn), screen.count]).toEqual([0, -1]);
    expect(round(cap.totalReturn)).toBe(round(0.05 - 5 / 85));
  });
});

describe('the rules to remove', () => {
  const labels = (id, kind) =>
    rulesToRemove(preset(id))
      .filter((rule) => rule.kind === kind)
      .map(({ label }) => label);

  test('are every screen, buffer and cap', () => {
    expect(labels('indxx-cloud', 'Screen')).toHaveLength(preset('indxx-cloud').screens.length + 1);
    expect(labels('indxx-cloud', 'Buffer')).toEqual(
      ['market cap', 'price', '6-month ADTV'].map((name) => `Members' buffer on ${name}`),
    );
    expect(labels('indxx-ecommerce', 'Cap')).toEqual(['Caps of 8% to 4.5% per stock']);
    expect(labels('solactive-cloud', 'Cap')).toEqual(['Cap of 4% per stock', 'Floor of 0.2% per stock']);
    expect(labels('solactive-cloud', 'Buffer')).toEqual(['Members stay down to rank 65']);
    expect(labels('indxx-superdividend', 'Cap')).toHaveLength(4);
    expect(rulesToRemove(preset('price-weighted'))).toEqual([]);
  });

  test.each(PRESET_IDS.slice(0, 5))('of %s each leave a different, valid rule book', (id) => {
    const books = rulesToRemove(preset(id)).map(({ book }) => book);
    expect(books.flatMap(ruleBookFaults)).toEqual([]);
    expect(new Set([preset(id), ...books].map((book) => JSON.stringify(book))).size).toBe(books.length + 1);
  });
});

describe('on the demo', () => {
  const market = buildMarket(demoMarket());

  test.each(PRESET_IDS)('every stop and usual range of every setting of %s is allowed', (id) => {
    const run = calculateIndex(market, preset(id));
    const { settings } = choicesOf(run);
    expect(settings.length).toBeGreaterThanOrEqual(4);
    for (const setting of settings) {
      const { stops, original, usual } = setting;
      expect(stops).toContain(original);
      expect(stops.length, setting.id).toBeGreaterThanOrEqual(5);
      expect(
        planSweep({}, [{ setting, from: usual[0], to: usual[1], steps: 5 }]).points.length,
      ).toBeGreaterThan(1);
      for (const stop of [stops[0], stops.at(-1)])
        changeRules(run.book, parseScenarioChanges(withSetting({}, setting.id, stop)));
    }
  });
});
