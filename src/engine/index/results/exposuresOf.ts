import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import { applyOverlay, exposureOf } from '../../rules/overlays/overlays.apply';
import type { Variant } from '../../rules/ruleBook';
import type { IndexRun } from '../calculation/indexRun';

const known = new WeakMap<IndexRun, Partial<Record<Variant, Float64Array>>>();

/** How much of its holdings an index has after each close, through all its overlays: 1 is fully invested. */
export function exposuresOf(run: IndexRun, variant: Variant): Float64Array {
  const found = known.get(run)?.[variant];
  if (found) return found;
  let levels = (run.underlying ?? run.levels)[variant];
  let exposures = new Float64Array(levels.length).fill(1);
  for (const overlay of (run.underlying && run.book.overlays) ?? []) {
    const own = exposureOf(overlay, levels);
    exposures = exposures.map((below, t) => below * own(t + 1));
    levels = applyOverlay(overlay, levels, run.days, run.market.data, () => undefined);
  }
  known.set(run, { ...known.get(run), [variant]: exposures });
  return exposures;
}

export function exposureOn(run: IndexRun, day: Day, variant: Variant = 'gtr'): number {
  return run.underlying ? exposuresOf(run, variant)[Math.max(0, lastOnOrBefore(run.days, day))] : 1;
}
