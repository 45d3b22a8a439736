import { expect, test } from 'vitest';
import { demoMarket } from '../../../../src/demo/demoMarket';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { readinessOf } from '../../../../src/engine/index/readiness/readinessOf';
import { decisionsOf } from '../../../../src/engine/index/review/decisionsOf';
import { describeRuleBook } from '../../../../src/engine/rules/describeRuleBook';
import { ruleBookFaults } from '../../../../src/engine/rules/parseRuleBook';
import { preset, STYLE_PRESET_IDS } from '../../../../src/engine/rules/presets';
import { changeRules } from '../../../../src/engine/scenario/changeRules';
import { rulesToRemove } from '../../../../src/engine/scenario/rulesToRemove';
import { withSetting } from '../../../../src/engine/scenario/setting';
import { settingsOf } from '../../../../src/engine/scenario/settingsOf';

const market = buildMarket(demoMarket());

test.each(STYLE_PRESET_IDS)(
  '%s is well populated on the demo, and can be explained and varied',
  (id) => {
    const book = preset(id);
    const run = calculateIndex(market, book);
    expect(readinessOf(market, book).filter(({ serious }) => serious)).toEqual([]);
    expect(Math.min(...run.reviews.map(({ ids }) => ids.length))).toBeGreaterThanOrEqual(35);
    const words = [
      describeRuleBook(book),
      run.reviews.slice(-4).map((review) => decisionsOf(market, book, review)),
    ];
    expect(JSON.stringify(words)).not.toMatch(/NaN|undefined/);
    for (const { id: setting, stops } of settingsOf(run).filter((each) => each.id !== 'floor')) {
      for (const stop of [stops[0], stops.at(-1)])
        expect(() => changeRules(book, withSetting({}, setting, stop)), setting).not.toThrow();
    }
    for (const { book: without } of rulesToRemove(book)) {
      expect(ruleBookFaults(without)).toEqual([]);
      expect(without).not.toEqual(book);
    }
  },
  60_000,
);
