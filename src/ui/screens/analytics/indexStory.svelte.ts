import type { HoldingsView, PerformanceView } from '../../../../workers/analytics/handlers';
import type { RuleBook } from '../../../engine/rules/ruleBook';
import { engine } from '../../app/engine';
import { recordOf } from '../../app/library.svelte';
import { resource, type Resource } from '../../app/resource.svelte';
import { route } from '../../kit/routing/router.svelte';
import { variantAsked } from './request';

/** What a client is shown of an index: its whole history, and its latest holdings. */
export interface IndexStory {
  readonly book: RuleBook;
  readonly demo: boolean;
  readonly view: PerformanceView;
  readonly held: HoldingsView;
  readonly assumptions: readonly string[];
}

/** The kind of return and the benchmark are those in the address. */
export function indexStory(indexId: () => string): Resource<IndexStory> {
  const variant = $derived(variantAsked());
  const benchmark = $derived(route.query.get('benchmark'));
  return resource(
    async () => {
      const id = indexId();
      const index = recordOf('indices', id);
      if (!index) throw new Error('There is no such index. It may have been deleted.');
      const [view, held, assumptions] = await Promise.all([
        engine.performanceView(id, { variant, benchmark }),
        engine.compositionOn(id),
        engine.indexAssumptions(id),
      ]);
      return {
        book: index.book,
        demo: !!recordOf('dataSets', index.dataSetId)?.demo,
        view,
        held,
        assumptions,
      };
    },
    { watch: ['dataSets', 'indices', 'settings'] },
  );
}
