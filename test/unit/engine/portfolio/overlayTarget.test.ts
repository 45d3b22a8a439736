import { expect, test } from 'vitest';
import { exposureOn } from '../../../../src/engine/index/results/exposuresOf';
import { indexPart } from '../../../../src/engine/portfolio/target/indexPart';
import { targetNotes, targetWeightsOn } from '../../../../src/engine/portfolio/target/target';
import { outlookOf } from '../../../../src/engine/scenario/outlookOf';
import { smallRun } from '../../support/smallMarket';

const exposed = (exposure) =>
  smallRun(
    { closes: { A: [10, 10], B: [20, 20] } },
    { name: 'X', overlays: [{ kind: 'exposure', exposure }] },
  );

function followed(run) {
  const target = { market: run.market, parts: [indexPart('X', 1, run)] };
  return [Object.fromEntries(targetWeightsOn(target, run.days.at(-1))), targetNotes(target).join(' ')];
}

test('an account keeps in cash what an overlay does', () => {
  expect(followed(exposed(0.6))).toEqual([
    { A: 0.3, B: 0.3 },
    expect.stringMatching(/60% invested.*in cash/),
  ]);
});

test('an account does not borrow, and says so', () => {
  expect(followed(exposed(2))).toEqual([{ A: 0.5, B: 0.5 }, expect.stringMatching(/200%.*does not borrow/)]);
});

test('an inverse index is refused as a target', () => {
  expect(() => followed(exposed(-1))).toThrow('sells its members short');
});

test('the exposure after a close is the one that the next day’s level has', () => {
  const closes = Array.from({ length: 70 }, (_, t) => (t % 2 ? 102 : 100));
  const overlays = [{ kind: 'volatility_target', target: 0.1, maximum: 1.5, lag: 2, decays: [0.94] }];
  const [short, long] = [69, 70].map((days) =>
    smallRun({ closes: { A: closes.slice(0, days) } }, { overlays }),
  );
  const exposure = exposureOn(short, short.days[68]);
  expect(exposure).toBeCloseTo(0.1 / (Math.sqrt(252) * Math.log(1.02)), 12);
  expect(long.levels.gtr[69] / long.levels.gtr[68]).toBeCloseTo(1 + exposure * 0.02, 12);
});

test.each([0.6, 2, -1])('a fall of a tenth in half the index is felt at an exposure of %d', (exposure) => {
  const run = exposed(exposure);
  const shocks = [{ target: { kind: 'stock', name: 'A' }, change: -0.1 }];
  expect(outlookOf(run, run.market, { shocks }, 'gtr', undefined).change).toBeCloseTo(-0.05 * exposure, 12);
});
