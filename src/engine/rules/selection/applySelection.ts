import type { Security } from '../../data/market/market';
import type { Selecting, SelectionStep } from './selecting';
import { takeAlways } from './always.apply';
import { applyBuffer } from './buffer.apply';
import { fillWithinLimits } from './limits.apply';
import { rankContenders } from './ranking.apply';
import type { SELECTION_STEPS } from './selection';

/** In the order in which they run. */
const STEPS: Record<keyof typeof SELECTION_STEPS, SelectionStep> = {
  always: takeAlways,
  ranking: rankContenders,
  buffer: applyBuffer,
  limits: fillWithinLimits,
};

/** Chooses among those that passed the screens, and records each one's outcome. */
export function applySelection(passed: readonly Security[], selecting: Selecting): void {
  Object.values(STEPS).reduce((contenders, step) => step(contenders, selecting), passed);
}
