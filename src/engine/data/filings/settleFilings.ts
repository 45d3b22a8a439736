import { withSecurityFields } from '../edits/editSecurities';
import { splitFactor } from '../market/adjustPrice';
import type { CorporateAction } from '../market/corporateAction';
import type { Filer } from '../market/filer';
import type { FactRow, MarketData, SecurityRecord } from '../market/marketData';
import { DETAILS, detailsOf } from './detailsOf';
import { giveCounts, type OwnData } from './giveCounts';
import { giveFigures } from './giveFigures';
import { Given, refusalOf } from './given';
import { ownFacts, refusalsBetween, withGivenFacts } from './givenFacts';
import { companiesOf, lastClose, listingsOf, type Company } from './listings';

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
      return value !== details[field] && (!value || value === filled?.[field]);
    });
    return fields.length > 0
      ? { ...Object.fromEntries(fields.map((field) => [field, details[field]])), symbol }
      : [];
  });
  return withSecurityFields(data, changes);
}

/** The SEC keeps no history of it, so today's stands for every day. */
function giveIndustry({ filer, classes }: Company, ownOf: (symbol: string) => OwnData, given: Given): void {
  const { industry, sic, lastFiled } = filer?.profile ?? {};
  for (const { symbol, series } of classes) {
    const day = series?.days[0] ?? lastFiled;
    if (!industry || day === undefined || ownOf(symbol).facts.some(({ values }) => 'industry' in values))
      continue;
    const note = `Today's industry code${sic ? `, ${sic},` : ''} taken for earlier days too.`;
    const filed = lastFiled ?? day;
    const origin = { form: 'SEC company record', period: filed, filed, note, source: 'submissions' } as const;
    given.facts.push({ symbol, day, name: 'industry', value: industry, origin });
  }
}

function givenBy(
  company: Company,
  filer: Filer,
  data: MarketData,
  ownOf: (symbol: string) => OwnData,
  unpriced: ReadonlySet<string>,
): Given {
  const given = new Given();
  const priced = company.classes.flatMap(({ series, ...listing }) => (series ? { ...listing, series } : []));
  const classes =
    priced.length > 0 ? priced : company.classes.filter(({ symbol }) => unpriced.has(symbol)).slice(0, 1);
  giveIndustry({ ...company, classes }, ownOf, given);
  for (const { symbol, series, isDoubtful } of company.listings) {
    if (!isDoubtful || !series) continue;
    const cause = `Its closes end here, and its ticker is today that of ${filer.name ?? 'another company'}, which may be another company. Nothing is taken from those filings. If it is the same, give it the CIK ${filer.cik}.`;
    given.doubts.push({ kind: 'filed_count', symbol, day: lastClose(series), cause });
  }
  const { accounts } = filer;
  if (!accounts || classes.length === 0) return given;
  giveFigures(
    accounts.figures,
    classes.map(({ symbol }) => symbol),
    data.fx,
    given,
  );
  if (priced.length > 0) giveCounts(accounts, priced, ownOf, new Set(filer.refused), given);
  else
    for (const count of accounts.counts)
      given.file(classes[0].symbol, count, { shares_outstanding: count.shares }, count.note);
  return given;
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

  const companies = companiesOf(listingsOf(data, unpriced), data.directory);
  // Facts that came without their filings, as in a pack, cannot be worked out again.
  const settled = new Set(
    companies.flatMap(({ filer, listings }) => (filer ? listings.map(({ symbol }) => symbol) : [])),
  );
  for (const { symbol, filer } of previous ? listingsOf(previous) : []) if (filer) settled.add(symbol);
  const facts = ownFacts(data.facts, settled);
  // A split that the user has edited is the user's.
  const wasGiven = new Set(previous?.actions.filter(({ inferred }) => inferred).map(keyOf));
  const actions = data.actions.flatMap((action): CorporateAction | [] => {
    if (!action.inferred || !settled.has(action.symbol)) return action;
    return !previous || wasGiven.has(keyOf(action)) ? [] : { ...action, inferred: undefined };
  });
  const factsOf = bySymbol<FactRow>(
    facts.filter(({ symbol }) => settled.has(symbol)).sort((a, b) => a.day - b.day),
  );
  const splitsOf = bySymbol(actions.filter((action) => splitFactor(action) !== 1));
  const ownOf = (symbol: string): OwnData => ({
    facts: factsOf.get(symbol) ?? [],
    actions: splitsOf.get(symbol) ?? [],
  });
  const refusals = bySymbol(previous ? refusalsBetween(previous, data) : []);

  const asked = new Set(unpriced);
  const filers = new Map<string, Filer>(
    data.filers.map((filer) => [filer.cik, { ...filer, doubts: undefined }]),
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

  const splits = givens.flatMap((given) => given.splits);
  const areSplitsSame =
    actions.length + splits.length === data.actions.length &&
    data.actions
      .filter(({ inferred }) => inferred)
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
    facts: withGivenFacts(
      facts,
      givens.flatMap((given) => given.facts),
      data.facts,
    ),
    actions: areSplitsSame ? data.actions : [...actions, ...splits],
    filers: kept.every((filer, at) => filer === data.filers[at]) ? data.filers : kept,
  };
}
