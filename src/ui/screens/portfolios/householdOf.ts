import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
import { library } from '../../app/library.svelte';

/** The client's accounts, in a fixed order. The first holds what is prepared for their meeting together. */
export function householdOf({ id, household }: Portfolio): Portfolio[] {
  return library.portfolios
    .filter((other) => other.id === id || (household !== undefined && other.household === household))
    .sort((a, b) => Number(!a.dataSetId) - Number(!b.dataSetId) || (a.id < b.id ? -1 : 1));
}
