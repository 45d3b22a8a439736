import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
import { membersOf, sharesTargetWith } from '../../../engine/portfolio/household/members';
import { library } from '../../app/library.svelte';

/** The client's accounts, in a fixed order. The first holds what is prepared for their meeting together. */
export function householdOf(portfolio: Portfolio): Portfolio[] {
  return membersOf(portfolio, library.portfolios).sort(
    (a, b) => Number(!a.dataSetId) - Number(!b.dataSetId) || (a.id < b.id ? -1 : 1),
  );
}

/** It holds only its part of a target, so its story alone would mislead. */
export function toldTogether(portfolio: Portfolio): boolean {
  return householdOf(portfolio).some(
    (other) => other.id !== portfolio.id && sharesTargetWith(portfolio, other),
  );
}
