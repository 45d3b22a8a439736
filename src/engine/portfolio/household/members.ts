import { isDeferred } from '../account/accountType';
import type { Portfolio } from '../account/portfolio';

/** The client's accounts, the taxable ones first. An account in no household is alone. */
export function membersOf(portfolio: Portfolio, all: readonly Portfolio[]): Portfolio[] {
  const { household } = portfolio;
  if (household === undefined) return [portfolio];
  return all
    .filter((other) => other.household === household)
    .sort((a, b) => Number(isDeferred(a)) - Number(isDeferred(b)) || (a.id < b.id ? -1 : 1));
}

/** Whether two accounts of a household follow one target together. */
export function sharesTargetWith(a: Portfolio, b: Portfolio): boolean {
  const targetOf = ({ dataSetId, target }: Portfolio): string => JSON.stringify([dataSetId, target]);
  return (
    a.sharesTarget === true && b.sharesTarget === true && a.target.length > 0 && targetOf(a) === targetOf(b)
  );
}
