import type { InputError } from '../../InputError';
import { isDeferred } from '../account/accountType';
import type { Portfolio } from '../account/portfolio';
import { attempt } from '../attempt';
import { pricedPortfolioOf } from '../pricedPortfolioOf';
import type { Target } from '../target/target';
import { realisedGains } from '../tax/realisedGains';
import { rebalancedAccounts } from '../trading/rebalanced';
import { withReplacements } from '../trading/withReplacements';
import type { Location } from './locate';

export type Member = readonly [Portfolio, Target];

/** By portfolio, its part of a target that it shares, or why it has none. */
export type Locations = ReadonlyMap<string, Location | InputError>;

export function relatedTo({ id }: Portfolio, accounts: Iterable<Portfolio>): Portfolio[] {
  return [...accounts].filter((other) => other.id !== id);
}

const faulty = (target: Target, { message }: InputError): Target => ({
  ...target,
  parts: [],
  fault: message,
});

function replaced(portfolio: Portfolio, target: Target): Target {
  if (!portfolio.rules.replacements?.length || portfolio.sharesTarget || target.parts.length === 0)
    return target;
  return attempt(
    () => ({ ...target, located: withReplacements(pricedPortfolioOf(portfolio, target)) }),
    (error) => faulty(target, error),
  );
}

/** The net loss, as a negative gain, of an account's list if it were made first. */
function lossAlone([portfolio, own]: Member, accounts: Iterable<Portfolio>): number {
  const target = replaced(portfolio, { ...own, related: relatedTo(portfolio, accounts) });
  const trades = attempt(
    () => rebalancedAccounts(portfolio, target)[0].history.at(-1)?.trades,
    () => undefined,
  );
  return Math.min(0, realisedGains(trades ?? []).net.toNumber());
}

export interface HouseholdPlan {
  /** What to ask each account's list of, in the order in which the lists are made. */
  readonly members: readonly Member[];
  /** The accounts once all their lists are applied. One that has no list is left as it is. */
  readonly after: readonly Portfolio[];
  readonly unsettled: boolean;
}

/**
 * Makes a client's lists in turn, each seeing the gains, losses and purchases of those before it. Accounts that
 * realise least go first, so that their losses make room for the others, and deferred ones last, so that they buy
 * nothing that was sold at a loss. With `until`, it stops short of that account's own list.
 */
export function listsInTurn(given: readonly Member[], locations: Locations, until?: string): HouseholdPlan {
  const accounts = new Map(given.map(([portfolio]) => [portfolio.id, portfolio]));
  const budgeted = given.filter(([one]) => !isDeferred(one) && one.rules.gainsBudget !== undefined);
  const gainOf = (member: Member): number => {
    const location = locations.get(member[0].id);
    if (location) return 'gain' in location ? location.gain : 0;
    return budgeted.length > 1 && budgeted.includes(member) ? lossAlone(member, accounts.values()) : 0;
  };
  const gains = new Map(given.map((member) => [member, gainOf(member)]));
  const ordered = given.toSorted(
    (a, b) =>
      Number(isDeferred(a[0])) - Number(isDeferred(b[0])) || (gains.get(a) ?? 0) - (gains.get(b) ?? 0),
  );
  const members: Member[] = [];
  for (const [stored, own] of ordered) {
    const portfolio = accounts.get(stored.id) ?? stored;
    const location = locations.get(stored.id);
    const among = { ...own, related: relatedTo(portfolio, accounts.values()) };
    const target = !location
      ? replaced(portfolio, among)
      : 'gain' in location
        ? { ...among, located: location.weights }
        : faulty(among, location);
    members.push([portfolio, target]);
    if (stored.id === until) break;
    const changed = attempt(
      () => rebalancedAccounts(portfolio, target),
      () => [],
    );
    const entry = changed.at(0)?.history.at(-1);
    if (entry?.trades.length || Number(entry?.deposit ?? 0) !== 0)
      for (const one of changed) accounts.set(one.id, one);
  }
  const unsettled = [...locations.values()].some((location) => 'unsettled' in location);
  return { members, after: [...accounts.values()], unsettled };
}
