import type { Portfolio } from '../account/portfolio';
import { rebalancedAccounts } from '../trading/rebalanced';
import { planHousehold, type Member } from './planHousehold';
import { withStanding } from './standing';

/** The accounts that applying a client's lists changes. The lists count on one another, so it is all or none. */
export function appliedLists(given: readonly Member[]): Portfolio[] {
  const { members, after } = planHousehold(given);
  for (const member of members) if (member[0].target.length > 0) rebalancedAccounts(...member);
  return withStanding(given, after);
}
