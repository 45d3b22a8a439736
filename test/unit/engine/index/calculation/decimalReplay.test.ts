import { expect, test } from 'vitest';
import { demoMarket } from '../../../../../src/demo/demoMarket';
import { calculateIndex } from '../../../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { levelsTable } from '../../../../../src/engine/index/results/resultTables';
import { PRESET_IDS, preset } from '../../../../../src/engine/rules/presets';
import { decimalReplay } from './decimalReplay';

const demo = demoMarket();
// The replay knows each rule book's defaults; committee decisions are worked by hand in actions.test.ts.
const data = { ...demo, actions: demo.actions.map((action) => ({ ...action, treatment: undefined })) };
const market = buildMarket(data);

test.each(PRESET_IDS.slice(0, 5))(
  'a replay of %s in decimal arithmetic gives every published level',
  (id) => {
    const run = calculateIndex(market, preset(id));
    expect(run.days.length).toBeGreaterThan(2400);
    expect(levelsTable(run).rows.map((row) => row.slice(1))).toEqual(decimalReplay(data, run));
  },
);
