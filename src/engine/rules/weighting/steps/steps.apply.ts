import { WEIGHT_TOLERANCE } from '../capWeights';
import type { CappingStep, MemberBounds, Round } from '../weighing';
import { applyCap } from './cap.apply';
import { applyClosest, applyCut, applyScale } from './concentration.apply';
import type { SingleStep, Step } from './steps';
import { Units, type ApplyStep, type Stepping } from './units';

const APPLY: { [Kind in SingleStep['kind']]: ApplyStep<Extract<SingleStep, { kind: Kind }>> } = {
  cap: applyCap,
  scale: applyScale,
  cut: applyCut,
  closest: applyClosest,
};

const MOST_REPEATS = 100;
/** Of a run that goes on and on, the rounds of these first passes are shown, and its end. */
const PASSES_SHOWN = 3;

export const applySteps: CappingStep<{ readonly steps?: readonly Step[] }> = (
  { steps = [] },
  sizes,
  weighing,
) => {
  if (steps.length === 0) return { weights: sizes, rounds: () => [], warnings: [] };
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const stepping: Stepping = { ...weighing, original: sizes.map((size) => size / total), warnings: [] };
  const rounds: Round[] = [];
  let weights = stepping.original;
  let bounds: MemberBounds | undefined;

  function run(step: SingleStep, shown: Round[], pass = 1): void {
    const units = new Units(step, weights, stepping);
    const {
      rounds: own,
      caps,
      floor = 0,
    } = (APPLY[step.kind] as ApplyStep<SingleStep>)(step, units, stepping);
    for (const round of own)
      shown.push({
        label: pass > 1 ? `${round.label}, pass ${pass}` : round.label,
        weights: (weights = units.toMembers(round.weights)),
      });
    if (caps) bounds = { caps: units.toMembers(caps), floor, cappedIn: new Uint16Array(sizes.length) };
    else if (own.length > 0) bounds = undefined;
  }

  function repeat(repeated: readonly SingleStep[]): void {
    let passes = 0;
    for (let moved = true; moved; passes++) {
      if (passes === MOST_REPEATS) {
        stepping.warnings.push(
          `the capping did not settle in ${MOST_REPEATS} passes, so its limits may not hold`,
        );
        break;
      }
      const before = weights;
      for (const step of repeated) run(step, passes < PASSES_SHOWN ? rounds : [], passes + 1);
      moved = weights.some((weight, k) => Math.abs(weight - before[k]) > WEIGHT_TOLERANCE);
    }
    if (passes > PASSES_SHOWN) rounds.push({ label: `After ${passes} passes`, weights });
  }

  for (const step of steps) {
    if (step.kind === 'repeat') repeat(step.steps);
    else run(step, rounds);
  }
  return { weights, rounds: () => rounds, warnings: [...new Set(stepping.warnings)], bounds };
};
