import { describe, expect, test } from 'vitest';
import { isoDate } from '../../../../src/engine/calendar/day';
import { securityTrack } from '../../../../src/engine/model/benchmarkOf';
import { runScenario } from '../../../../src/engine/scenario/runScenario';
import { whatIf } from '../../../../src/engine/scenario/whatIf';
import { flat, round } from '../../support/smallMarket';
import { marketOf, modelRun } from '../../support/smallModel';

const zigzag = (size) =>
  [...Array(30).keys()].reduce((all, k) => [...all, all[k] * (1 + (k % 2 ? size : -size))], [100]);
const market = marketOf({
  closes: {
    SPY: zigzag(0.01),
    VTI: zigzag(0.01),
    VXUS: zigzag(0.01),
    VBIAX: zigzag(0.006),
    BND: flat(80, 31),
    ARKF: [null, ...flat(9, 30)],
  },
});
const move = (kind, name, weight) => ({ kind, name, weight });

describe('sliders', () => {
  const weightsAfter = (weights, ...moves) =>
    whatIf(modelRun(market, weights), { moves }).model.lines.map(({ stated }) => round(stated));
  const THREE = { VTI: 0.4, VXUS: 0.2, BND: 0.4 };

  test('a class keeps the proportions within it', () => {
    expect(weightsAfter(THREE, move('class', 'stocks', 0.75))).toEqual([0.5, 0.25, 0.25]);
  });

  test('a weight that was set stays while others can give way', () => {
    expect(weightsAfter(THREE, move('holding', 'VTI', 0.5), move('holding', 'VXUS', 0.3))).toEqual([
      0.5, 0.3, 0.2,
    ]);
    expect(weightsAfter(THREE, move('holding', 'VTI', 0.5), move('holding', 'VXUS', 0.8))).toEqual([
      0.2, 0.8,
    ]);
  });

  test('cash is a reserve, which gives way last', () => {
    const mix = { VTI: 0.6, BND: 0.38, Cash: 0.02 };
    expect(weightsAfter(mix, move('class', 'stocks', 0.7))).toEqual([0.7, 0.28, 0.02]);
    expect(weightsAfter(mix, move('class', 'stocks', 0.5))).toEqual([0.5, 0.48, 0.02]);
    expect(weightsAfter(mix, move('class', 'stocks', 0.99))).toEqual([0.99, 0.01]);
  });

  test('a balanced fund counts by its parts', () => {
    expect(weightsAfter({ VTI: 0.5, VBIAX: 0.5 }, move('class', 'stocks', 0.7))).toEqual([0.25, 0.75]);
  });

  test('a scenario has no note on a kind of return that is not shown', () => {
    const paying = marketOf({
      closes: { A: [9, 9], B: [9, 9] },
      securities: { A: { domicile: '' }, B: { domicile: '' } },
      actions: ['A', 'B'].map((symbol) => ({ on: 1, symbol, type: 'dividend', amount: 1 })),
    });
    const notesOn = (variant) =>
      whatIf(modelRun(paying, { A: 0.5, B: 0.5 }), { moves: [move('holding', 'A', 1)] }, variant).notes;
    expect([notesOn('gtr'), notesOn('ntr')]).toEqual([[], [expect.stringContaining('withholding')]]);
  });

  test('a scenario keeps the model’s days, and says what limits them while that is held', () => {
    const original = modelRun(market, { ARKF: 0.4, BND: 0.6 });
    const [some, none] = [0.1, 0].map(
      (weight) => runScenario(original, { moves: [move('holding', 'ARKF', weight)] }).run,
    );
    expect([some.days, none.days]).toEqual([original.days, original.days]);
    expect([some.model.startsWith, none.model.startsWith]).toEqual(['ARKF', undefined]);
  });
});

describe('shocks', () => {
  const balanced = modelRun(market, { VTI: 0.6, BND: 0.4 });
  const proxy = securityTrack(market, 'SPY', 'gtr');

  test.each([{ kind: 'market' }, { kind: 'class', name: 'stocks' }])(
    '%j at −20%% costs a 60/40 12%%',
    (target) => {
      expect(
        round(whatIf(balanced, { shocks: [{ target, change: -0.2 }] }, 'gtr', proxy).scenario.fromToday),
      ).toBe(-0.12);
    },
  );

  test('a past one reaches the holdings of a nested model', () => {
    const outer = modelRun(market, { '#b': 0.5, Cash: 0.5 }, { held: { b: balanced } });
    const shocks = [{ target: { kind: 'stock', name: 'BND' }, change: -0.5, date: isoDate(market.days[5]) }];
    expect(round(runScenario(outer, { shocks }).levels.gtr.at(-1) - outer.levels.gtr.at(-1))).toBe(-10);
  });
});
