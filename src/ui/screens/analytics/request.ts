import type { Period } from '../../../engine/analytics/series';
import { VARIANTS, type Variant } from '../../../engine/rules/ruleBook';
import type { ScenarioChanges } from '../../../engine/scenario/scenario';
import { recordOf } from '../../app/library.svelte';
import { periodOf } from '../../kit/charts/period';
import { route } from '../../kit/routing/router.svelte';

/** The kind of return that the address asks for. */
export function variantAsked(): Variant | undefined {
  return VARIANTS.find((variant) => variant === route.query.get('variant'));
}

/** The scenario of an index that the address names or spells out, if it changes anything. */
export function scenarioAsked(indexId: string): ScenarioChanges | undefined {
  const [id, changes] = [route.query.get('scenario'), route.query.get('changes')];
  const saved = id ? recordOf('scenarios', id) : undefined;
  if (id && !changes && saved?.indexId !== indexId)
    throw new Error('There is no such scenario. It may have been deleted.');
  let overlay = saved?.overlay ?? {};
  try {
    if (changes) overlay = JSON.parse(changes);
  } catch (cause) {
    throw new Error('The scenario in this address could not be read. It may have been cut short.', { cause });
  }
  return Object.keys(overlay ?? {}).length > 0 ? overlay : undefined;
}

/** The days that a chart's range stands for, so that the figures under it follow its zoom. */
export function periodIn(range: string | null, whole: Period): Period {
  const [from, to] = periodOf(range, [whole.from, whole.to]);
  return { from, to };
}
