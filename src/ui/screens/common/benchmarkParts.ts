import type { ModelHolding } from '../../../engine/model/model';
import { route } from '../../kit/routing/router.svelte';

export const NO_BENCHMARK = 'none';

/** The benchmark that a key names: a ticker, `index:` and an id, or `none`. */
export function benchmarkParts(key: string): ModelHolding[] {
  if (key === NO_BENCHMARK) return [];
  const [, indexId] = /^index:(.+)/.exec(key) ?? [];
  return [indexId ? { kind: 'index', indexId, weight: 1 } : { kind: 'security', symbol: key, weight: 1 }];
}

/** A benchmark in the address, which stands in for the saved one on that page. */
export function benchmarkAsked(): ModelHolding[] | undefined {
  const key = route.query.get('benchmark');
  return key ? benchmarkParts(key) : undefined;
}
