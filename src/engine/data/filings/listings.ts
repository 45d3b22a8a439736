import type { Day } from '../../calendar/day';
import { areNamesakes } from '../dataset/identity';
import { symbolKey, symbolMatcher } from '../dataset/symbolKey';
import type { Filer } from '../market/filer';
import type { DirectoryEntry, MarketData, PriceSeries, SecurityRecord } from '../market/marketData';
import { floatShares } from './floatShares';
import { kindListedAs } from './listedAs';

/** One of a data set's securities, with what the directories and the SEC have on it. */
export interface Listing {
  readonly symbol: string;
  readonly record: SecurityRecord;
  readonly series?: PriceSeries;
  readonly entry?: DirectoryEntry;
  readonly cik?: string;
  readonly filer?: Filer;
  /** Its closes ended long ago and nothing bears the link out, so today's ticker may be another company's. */
  readonly isDoubtful: boolean;
}

/** In calendar days before the data's last close. */
const LONG_AGO = 366;

export function lastClose({ days }: PriceSeries): Day {
  return days[days.length - 1];
}

function nameKey(name = ''): string {
  const words = name
    .toUpperCase()
    .replace(/\/\w+\/?$/, '')
    .replace(/[^A-Z\d]+/g, ' ');
  return words
    .replace(/\b(THE|INC|INCORPORATED|CORP|CORPORATION|CO|COMPANY|LTD|LIMITED|PLC)\b/g, '')
    .replaceAll(' ', '');
}

function floatsFit(filer: Filer | undefined, series: PriceSeries): boolean {
  const shares = filer?.accounts ? floatShares(filer.accounts, series, []) : [];
  const last = shares.at(-1)?.share ?? 0;
  return last > 0.5 && last < 1.2;
}

/** Every security that has closes or a record, and any of `others`. */
export function listingsOf(data: MarketData, others: readonly string[] = []): Listing[] {
  const records = new Map(data.securities.map((record) => [record.symbol, record]));
  const entries = new Map(data.directory.map((entry) => [entry.symbol, entry]));
  const match = symbolMatcher(entries.keys());
  const filers = new Map(data.filers.map((filer) => [filer.cik, filer]));
  // A company that is no longer listed is in no ticker file, and can be found by its name alone.
  const listed = new Set(data.directory.map(({ cik }) => cik));
  const unlisted = new Map(
    data.filers.flatMap(({ cik, name }) => (listed.has(cik) || !nameKey(name) ? [] : [[nameKey(name), cik]])),
  );
  const priced = new Map([...data.prices].filter(([, { days }]) => days.length > 0));
  const end = [...priced.values()].reduce((last, series) => Math.max(last, lastClose(series)), -Infinity);

  return [...new Set([...priced.keys(), ...records.keys(), ...others])].map((symbol): Listing => {
    const record = records.get(symbol) ?? { symbol };
    const series = priced.get(symbol);
    const found = entries.get(match(symbol) ?? '');
    const known = record.cik || unlisted.get(nameKey(record.name));
    const isAnother =
      found &&
      (known && found.cik
        ? known !== found.cik
        : (record.currency || 'USD') !== 'USD' || areNamesakes(record, found));
    const entry = isAnother ? undefined : found;
    const cik = known ?? entry?.cik;
    const filer = filers.get(cik ?? '');
    const isDoubtful = !known && !!series && lastClose(series) < end - LONG_AGO && !floatsFit(filer, series);
    return { symbol, record, series, entry, cik, filer, isDoubtful };
  });
}

/** The companies whose files a data set has a use for. */
export function wantedCiks(data: MarketData): Set<string> {
  return new Set(listingsOf(data).flatMap(({ cik }) => cik ?? []));
}

/** Preferred shares, warrants, units and rights, by the marks on their tickers. */
const MARKED = /[-.](P[A-Z]?|PR[A-Z]?|WT[A-Z]?|WS|W|UN?|RI?|RW|WI)$/;

function isMarked({ symbol, entry }: Listing): boolean {
  return MARKED.test(symbolKey(entry?.symbol ?? symbol));
}

/** Whether it is, on the face of it, a share in the company and not a claim on it. Undefined if nothing says. */
function isShare(listing: Listing): boolean | undefined {
  const { record, entry } = listing;
  if (
    record.type === 'preferred' ||
    record.type === 'etf' ||
    record.type === 'benchmark' ||
    entry?.type === 'etf'
  )
    return false;
  if (!entry?.listedAs) return isMarked(listing) ? false : undefined;
  const kind = kindListedAs(entry.listedAs);
  return kind !== 'other' && kind !== 'preferred' && !isMarked(listing);
}

const rootOf = (symbol: string): string => symbolKey(symbol).replace(/\.[A-Z]$|(?<=^[A-Z]{4})[ABK]$/, '');

/** GOOG beside GOOGL, BRK.A beside BRK.B, or LBTYK beside LBTYA. A B or K after a main ticker of four letters is as often a preferred share. */
function isSpeltAsClass(symbol: string, main: string): boolean {
  const [own, other] = [symbolKey(symbol), symbolKey(main)];
  return (
    own === other.slice(0, -1) ||
    (rootOf(own) === rootOf(other) && own !== `${other}B` && own !== `${other}K`)
  );
}

/** Whether two series have nearly the same daily returns, as two classes of one company do. */
function moveTogether(a: PriceSeries, b: PriceSeries): boolean {
  const closes = new Map(Array.from(b.days, (day, at) => [day, b.closes[at]]));
  let [apart, whole, count] = [0, 0, 0];
  for (let at = Math.max(1, a.days.length - 250); at < a.days.length; at++) {
    const own = Math.log(a.closes[at] / a.closes[at - 1]);
    const other = Math.log((closes.get(a.days[at]) ?? NaN) / (closes.get(a.days[at - 1]) ?? NaN));
    if (!Number.isFinite(own - other)) continue;
    [apart, whole, count] = [apart + Math.abs(own - other), whole + Math.abs(own), count + 1];
  }
  return count >= 20 && apart < whole / 3;
}

/** Whether a company's further ticker is a class of the same stock, and not a note or a stock that tracks another business. */
function isClassBeside(listing: Listing, main: DirectoryEntry, mainSeries?: PriceSeries): boolean {
  const { entry, series } = listing;
  if (entry === main || entry?.rank === undefined) return true;
  if (entry.exchange && main.exchange && entry.exchange !== main.exchange) return false;
  if (isSpeltAsClass(entry.symbol, main.symbol)) return true;
  // Nasdaq's fifth letter marks a warrant, a unit or a right.
  if (!entry.symbol.startsWith(main.symbol) || /^[A-Z]{4}[WUR]$/.test(entry.symbol)) return false;
  return isShare(listing) ?? (!!series && !!mainSeries && moveTogether(series, mainSeries));
}

/** A company's securities in a data set. */
export interface Company {
  readonly filer?: Filer;
  readonly listings: readonly Listing[];
  /** Those that are classes of its common stock, the main one first. */
  readonly classes: readonly Listing[];
}

/** Gathers listings by company. A CIK also covers preferred shares, notes and warrants. */
export function companiesOf(listings: readonly Listing[], directory: MarketData['directory']): Company[] {
  const mains = new Map<string | undefined, DirectoryEntry>();
  for (const entry of directory)
    if ((entry.rank ?? Infinity) < (mains.get(entry.cik)?.rank ?? Infinity) && !MARKED.test(entry.symbol))
      mains.set(entry.cik, entry);
  const byCik = new Map<string, Listing[]>();
  for (const listing of listings)
    if (listing.cik && !byCik.get(listing.cik)?.push(listing)) byCik.set(listing.cik, [listing]);

  return [...byCik].map(([cik, own]) => {
    const main = mains.get(cik);
    const mainSeries = own.find(({ entry }) => entry === main)?.series;
    const isClass = (listing: Listing): boolean =>
      !listing.isDoubtful &&
      isShare(listing) !== false &&
      (!main || isClassBeside(listing, main, mainSeries));
    const rank = ({ entry }: Listing): number => entry?.rank ?? 1000;
    return {
      filer: own[0].filer,
      listings: own,
      classes: own.filter(isClass).sort((a, b) => rank(a) - rank(b)),
    };
  });
}
