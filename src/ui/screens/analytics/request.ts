import type { Period } from '../../../engine/analytics/series';
import { VARIANTS, type Variant } from '../../../engine/rules/ruleBook';
import { periodOf } from '../../kit/charts/period';
import { route } from '../../kit/routing/router.svelte';

/** The kind of return that the address asks for. */
export function variantAsked(): Variant | undefined {
  return VARIANTS.find((variant) => variant === route.query.get('variant'));
}

/** The days that a chart's range stands for, so that the figures under it follow its zoom. */
export function periodIn(range: string | null, whole: Period): Period {
  const [from, to] = periodOf(range, [whole.from, whole.to]);
  return { from, to };
}
