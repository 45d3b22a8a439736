import { withSecurityFields } from '../edits/editSecurities';
import { splitFactor } from '../market/adjustPrice';
import type { CorporateAction } from '../market/corporateAction';
import type { Filer } from '../market/filer';
import type { MarketData, SecurityRecord } from '../market/marketData';
import { changedCompanies } from './changedCompanies';
import { DETAILS, detailsOf } from './detailsOf';
import type { OwnData } from './giveCounts';
import { refusalOf } from './given';
import { givenBy } from './givenBy';
import { ownFacts, refusalsBetween, withGivenFacts } from './givenFacts';
import { companiesOf, listingsOf, type Listing } from './listings';

export interface Settling {
  /** The data set before the change, by which what the user typed or took out is told from what was given. */
  readonly previous?: MarketData;
  /** Tickers without closes that are to be given their facts all the same. */
  readonly unpriced?: readonly string[];
}

function bySymbol<Row extends { readonly symbol: string }>(rows: readonly Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) if (!groups.get(row.symbol)?.push(row)) groups.set(row.symbol, [row]);
  return groups;
}

/** Fills blanks, and updates what was filled before. Anything else is the user's. */
function withDetails(data: MarketData, { previous }: Settling): MarketData {
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  const before = previous && detailsOf(previous);
  const changes = [...detailsOf(data)].flatMap(([symbol, details]): SecurityRecord | [] => {
    const [record, filled] = [records.get(symbol), before?.get(symbol)];
    const fields = DETAILS.filter((field) => {
      const value = record?.[field];
      if (value === details[field]) return false;
      // What a later list no longer has is still true, but "common stock" may turn out to be a receipt.
      const isUpdate = details[field] !== undefined || (field === 'type' && details.exchange !== undefined);
      return isUpdate && (!value || value === filled?.[field]);
    });
    return fields.length > 0
      ? { ...Object.fromEntries(fields.map((field) => [field, details[field]])), symbol }
      : [];
  });
  return withSecurityFields(data, changes);
}

const keyOf = ({ symbol, day, ratio }: CorporateAction): string => `${symbol} ${day} ${ratio}`;

const notesOf = ({ doubts, refused }: Filer): string => JSON.stringify([doubts, refused]);

/**
 * Gives a data set's securities what its filers and directories say of them, in the light of its closes and splits.
 * It is worked out afresh after every change, so the order of imports does not matter and nothing is given twice.
 */
export function settleFilings(stored: MarketData, settling: Settling = {}): MarketData {
  if (stored.filers.length + stored.directory.length === 0) return stored;
  const data = withDetails(stored, settling);
  if (data.filers.length === 0) return data;
  const { previous, unpriced = [] } = settling;

  const [before, now] = [previous ? listingsOf(previous) : [], listingsOf(data, unpriced)];
  const isChanged = previous ? changedCompanies(previous, before, data, now) : () => true;
  const isDue = ({ filer }: Listing): boolean => filer !== undefined && isChanged(filer.cik);
  const companies = companiesOf(now.filter(isDue), data.directory);
  // Facts that came without their filings, as in a pack, cannot be worked out again.
  const settled = new Set([...before, ...now].filter(isDue).map(({ symbol }) => symbol));
  const oldFacts = data.facts.filter(({ symbol }) => settled.has(symbol));
  const facts = ownFacts(oldFacts);
  // A split that the user has edited is the user's.
  const wasGiven = new Set(previous?.actions.filter(({ inferred }) => inferred).map(keyOf));
  const actions = data.actions.flatMap((action): CorporateAction | [] => {
    if (!action.inferred || !settled.has(action.symbol)) return action;
    return !previous || wasGiven.has(keyOf(action)) ? [] : { ...action, inferred: undefined };
  });
  const factsOf = bySymbol(facts.toSorted((a, b) => a.day - b.day));
  const splitsOf = bySymbol(actions.filter((action) => splitFactor(action) !== 1));
  const ownOf = (symbol: string): OwnData => ({
    facts: factsOf.get(symbol) ?? [],
    actions: splitsOf.get(symbol) ?? [],
  });
  const refusals = bySymbol(previous ? refusalsBetween(previous, data, settled) : []);

  const asked = new Set(unpriced);
  const filers = new Map<string, Filer>(
    data.filers.map((filer) => [filer.cik, isChanged(filer.cik) ? { ...filer, doubts: undefined } : filer]),
  );
  const givens = companies.flatMap((company) => {
    if (!company.filer) return [];
    const taken = company.listings.flatMap(({ symbol }) => refusals.get(symbol) ?? []);
    const refused = new Set([
      ...(company.filer.refused ?? []),
      ...taken.map(({ symbol, name, day }) => refusalOf(symbol, name, day)),
    ]);
    const filer = { ...company.filer, ...(refused.size > 0 && { refused: [...refused] }) };
    const given = givenBy(company, filer, data, ownOf, asked);
    filers.set(filer.cik, { ...filer, doubts: given.doubts.length > 0 ? given.doubts : undefined });
    const wanted =
      refused.size > 0
        ? given.facts.filter(({ symbol, name, day }) => !refused.has(refusalOf(symbol, name, day)))
        : given.facts;
    return { facts: wanted, splits: given.splits, bases: [...given.bases] };
  });

  const newFacts = withGivenFacts(
    facts,
    givens.flatMap((given) => given.facts),
    oldFacts,
  );
  const splits = givens.flatMap((given) => given.splits);
  const areSplitsSame =
    actions.length + splits.length === data.actions.length &&
    data.actions
      .filter(({ inferred, symbol }) => inferred && settled.has(symbol))
      .map(keyOf)
      .sort()
      .join() === splits.map(keyOf).sort().join();
  const kept = data.filers.map((old) => {
    const filer = filers.get(old.cik) ?? old;
    return notesOf(filer) === notesOf(old) ? old : filer;
  });
  return {
    ...withSecurityFields(
      data,
      givens.flatMap(({ bases }) => bases.map(([symbol, priceBasis]) => ({ symbol, priceBasis }))),
    ),
    facts:
      newFacts === oldFacts
        ? data.facts
        : [...data.facts.filter(({ symbol }) => !settled.has(symbol)), ...newFacts],
    actions: areSplitsSame ? data.actions : [...actions, ...splits],
    filers: kept.every((filer, at) => filer === data.filers[at]) ? data.filers : kept,
  };
}
