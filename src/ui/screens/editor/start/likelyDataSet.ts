import { library } from '../../../app/library.svelte';
import { route } from '../../../kit/routing/router.svelte';

/** The data set named in the address, else the user's latest with prices, else the demo. */
export function likelyDataSet(): string | undefined {
  const { dataSets } = library;
  const named = dataSets.find(({ id }) => id === route.query.get('data'));
  return (
    named ??
    dataSets.findLast(({ demo, coverage }) => !demo && coverage) ??
    dataSets.find(({ demo }) => demo) ??
    dataSets[0]
  )?.id;
}
