import type { InputError } from '../../InputError';
import { total } from '../account/money';
import type { Portfolio } from '../account/portfolio';
import { attempt } from '../attempt';
import type { Worksheet } from '../planning/sheet/worksheet';
import { plainWorksheetOf } from '../planning/sheet/worksheetOf';
import { pricedPortfolioOf } from '../pricedPortfolioOf';
import { realisedGains } from '../tax/realisedGains';
import { tradeRequestOf } from '../trading/tradeRequestOf';
import { listsInTurn, relatedTo, type HouseholdPlan, type Locations, type Member } from './listsInTurn';
import { locate, type Location } from './locate';
import { markedIfRebalanced } from './standing';
import { sharesTargetWith } from './members';

export type { Member } from './listsInTurn';

/** A pool's lists must remove this much of its drift, or what rounding leaves would be passed round for ever. */
const LEAST_IMPROVEMENT = 0.001;
const MOST_ROUNDS = 6;
const MOST_KEPT = 32;
const NO_MARKET = {};

const remembered = new WeakMap<object, Map<string, Location[]>>();

/** The pool's accounts, each against the whole target, as they stand among `accounts`. */
function sheetsOf(pool: readonly Member[], accounts: readonly Portfolio[]): Worksheet[] {
  return pool.map(([stored, target]) => {
    const portfolio = accounts.find(({ id }) => id === stored.id) ?? stored;
    return plainWorksheetOf(
      tradeRequestOf(pricedPortfolioOf(portfolio, { ...target, related: relatedTo(portfolio, accounts) })),
    );
  });
}

/** In dollars. */
function driftOf(sheets: readonly Worksheet[]): number {
  const gaps = new Map<string, number>();
  for (const { symbol, ideal, value } of sheets.flatMap(({ positions }) => positions))
    gaps.set(symbol, (gaps.get(symbol) ?? 0) + ideal - value);
  const cash = sheets.reduce((sum, { cashGoal, spare }) => sum + cashGoal - spare.toNumber(), 0);
  return [...gaps.values(), cash].reduce((sum, gap) => sum + Math.max(0, gap), 0);
}

/** Where an account stands, as its part of the target. */
function standingOn({ positions, investable }: Worksheet, gain = 0): Location {
  const held = positions.filter(({ value }) => value > 0);
  const whole = Math.max(
    investable,
    held.reduce((sum, { value }) => sum + value, 0),
  );
  return { weights: new Map(held.map(({ symbol, value }) => [symbol, value / whole])), gain };
}

/**
 * The pool's parts of its target. Whole shares, minimums and wash sales keep the lists from the parts that the
 * programme first gives, so where a second rebalance would do better, its end is aimed at from the start.
 */
function settledLocations(pool: readonly Member[], given: readonly Portfolio[]): Location[] {
  const traded = (accounts: readonly Portfolio[], parts: readonly Location[]): readonly Portfolio[] => {
    const members = accounts.map((one): Member => [
      one,
      pool.find(([{ id }]) => id === one.id)?.[1] ?? { parts: [] },
    ]);
    return listsInTurn(members, new Map(pool.map(([{ id }], i) => [id, parts[i]]))).after;
  };
  const next = (
    accounts: readonly Portfolio[],
  ): { parts: Location[]; after: readonly Portfolio[] } | undefined => {
    const sheets = sheetsOf(pool, accounts);
    const parts = locate(sheets);
    const after = traded(accounts, parts);
    const least = LEAST_IMPROVEMENT * sheets.reduce((sum, { investable }) => sum + investable, 0);
    const cashMoves = sheets.some(({ spare, rules }) => spare.lt(0) || Number(rules.deposit) !== 0);
    return cashMoves || driftOf(sheets) - driftOf(sheetsOf(pool, after)) > least
      ? { parts, after }
      : undefined;
  };
  const first = next(given);
  if (!first) return sheetsOf(pool, given).map((sheet) => standingOn(sheet));

  let best = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const more = next(best.after);
    if (!more) return best.parts;
    const parts = sheetsOf(pool, more.after).map((sheet, i) => {
      const [{ id, history }] = pool[i];
      const made = more.after.find((one) => one.id === id)?.history.slice(history.length) ?? [];
      return standingOn(sheet, total(made.map(({ trades }) => realisedGains(trades).net)).toNumber());
    });
    const after = traded(given, parts);
    if (driftOf(sheetsOf(pool, after)) >= driftOf(sheetsOf(pool, best.after))) break;
    best = { parts, after };
  }
  return best.parts.map((part) => ({ ...part, unsettled: true }));
}

/** Each account asks for the household's plan, which is made once. */
function rememberedLocations(pool: readonly Member[], accounts: readonly Portfolio[]): Location[] {
  const { market = NO_MARKET } = pool[0][1];
  const requests = sheetsOf(pool, accounts).map(({ request }) => ({
    ...request,
    weights: [...request.weights],
    prices: [...request.prices],
  }));
  const key = JSON.stringify(requests);
  const kept = remembered.get(market) ?? new Map<string, Location[]>();
  const parts = kept.get(key) ?? settledLocations(pool, accounts);
  remembered.set(market, new Map([...kept, [key, parts] as const].slice(-MOST_KEPT)));
  return parts;
}

function locationsOf(members: readonly Member[]): Locations {
  const accounts = members.map(([portfolio]) => portfolio);
  const locations = new Map<string, Location | InputError>();
  for (const lead of accounts) {
    const pool = members.filter(([other, { fault }]) => !fault && sharesTargetWith(lead, other));
    if (pool.length < 2 || locations.has(pool[0][0].id)) continue;
    const found = attempt<(Location | InputError)[]>(
      () => rememberedLocations(pool, accounts),
      (error) => pool.map(() => error),
    );
    pool.forEach(([{ id }], i) => locations.set(id, found[i]));
  }
  return locations;
}

/** A client's lists, with any target that accounts share divided among them. With `until`, only as far as that account. */
export function planHousehold(given: readonly Member[], until?: string): HouseholdPlan {
  const members = markedIfRebalanced(given);
  return listsInTurn(members, locationsOf(members), until);
}
