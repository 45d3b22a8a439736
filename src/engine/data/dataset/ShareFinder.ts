import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { MarketData, SecurityRecord } from '../market/marketData';
import { codeOf } from './identity';
import { classLetter, companyKey } from './nameKey';
import { symbolKey } from './symbolKey';

export type KnownSecurities = Pick<MarketData, 'securities' | 'directory' | 'prices'>;

/** A share that a filing lists without its ticker. */
export interface SoughtShare {
  /** Its CUSIP or ISIN. */
  readonly code?: string;
  readonly name?: string;
  /** What the filing values one at, in dollars. */
  readonly price?: number;
}

/** By CUSIP: the classes that most funds hold under one name, and that no free file tells apart. */
// prettier-ignore
const CLASSES = new Map(Object.entries({
  '02079K305': 'GOOGL', '02079K107': 'GOOG', '084670108': 'BRK.A', '084670702': 'BRK.B', '35137L105': 'FOXA',
  '35137L204': 'FOX', '65249B109': 'NWSA', '65249B208': 'NWS', '115637209': 'BF.B', '526057104': 'LEN',
}));
const NOT_COMMON_NAME =
  /\b(warrants?|rights?|notes?|debentures?|preferred|preference|pfd|etns?)\b|%|(?<!common|partner(ship)?) units?\b/i;
/** What funds file as equity under the name of a company, and is not its shares. */
const NOT_A_SHARE = /.\b(CW\d+|CVRs?|spin.?off|escrow|warrants?|wts|rights?|rts|contra)\b/i;
const NOT_COMMON_TICKER = /[-.](P[A-Z]?|PR.*|W[ST]?|UN?|R[IT]?)$|\$|^[A-Z]{4}[PONMWURZ]$/;
/** Closes are rounded, and two classes of one company seldom close this near. */
const SAME_PRICE = 0.0005;

function grouped(
  records: readonly SecurityRecord[],
  keyOf: (record: SecurityRecord) => string | undefined,
): Map<string, SecurityRecord[]> {
  const groups = new Map<string, SecurityRecord[]>();
  for (const record of records) {
    const key = keyOf(record);
    if (key && !groups.get(key)?.push(record)) groups.set(key, [record]);
  }
  return groups;
}

function isCommon({ symbol, name = '', type }: SecurityRecord): boolean {
  const description = name.replace(/^\S+ \S+|the right to/gi, '');
  return (
    type !== 'preferred' &&
    type !== 'benchmark' &&
    !NOT_COMMON_TICKER.test(symbol) &&
    !NOT_COMMON_NAME.test(description)
  );
}

/** Finds tickers by identifier and by name, in a data set's securities and then in its directory. It never guesses between classes. */
export class ShareFinder {
  private readonly spellings = new Map<string, string>();
  private readonly records: readonly SecurityRecord[];
  private readonly byCode: Map<string, SecurityRecord[]>;
  private readonly bySymbol: Map<string, SecurityRecord[]>;
  private byName?: Map<string, SecurityRecord[]>;

  constructor(private readonly known: KnownSecurities) {
    this.records = [...known.securities, ...known.directory];
    for (const symbol of [...known.prices.keys(), ...this.records.map((record) => record.symbol)])
      if (!this.spellings.has(symbolKey(symbol))) this.spellings.set(symbolKey(symbol), symbol);
    this.byCode = grouped(this.records, codeOf);
    this.bySymbol = grouped(this.records, ({ symbol }) => symbolKey(symbol));
  }

  /** As the data spells it. */
  spelt(symbol: string): string {
    const key = symbolKey(symbol);
    // Some write a share class with no mark at all, as in BRKB.
    return (
      this.spellings.get(key) ?? this.spellings.get(key.replace(/^([A-Z]{2,4})([AB])$/, '$1.$2')) ?? symbol
    );
  }

  isPriced(symbol: string): boolean {
    return this.known.prices.has(this.spelt(symbol));
  }

  recordsOf(symbol: string): readonly SecurityRecord[] {
    return this.bySymbol.get(symbolKey(symbol)) ?? [];
  }

  /** Of two tickers that one identifier has had, the one with prices. */
  withCode(code: string | undefined): string | undefined {
    const key = code?.length === 12 ? codeOf({ symbol: '', isin: code }) : code;
    const symbols = [
      ...(this.byCode.get(key ?? '') ?? []).map(({ symbol }) => symbol),
      CLASSES.get(key ?? '') ?? [],
    ].flat();
    const symbol = symbols.find((each) => this.isPriced(each)) ?? symbols.at(0);
    return symbol && this.spelt(symbol);
  }

  /** The tickers of a company's common shares. */
  ofCompany({ cik, name = '' }: { cik?: string; name?: string }): string[] {
    this.byName ??= grouped(this.records, (record) => record.name && companyKey(record.name));
    const numbered = cik ? this.records.filter((record) => record.cik === cik) : [];
    const found = numbered.length > 0 ? numbered : (this.byName.get(companyKey(name)) ?? []);
    const symbols = [...new Set(found.map(({ symbol }) => this.spelt(symbol)))].filter((symbol) =>
      this.recordsOf(symbol).every((record) => isCommon(record) && (record.currency ?? 'USD') === 'USD'),
    );
    const listed = symbols.filter(
      (symbol) => !this.recordsOf(symbol).some(({ exchange }) => exchange?.startsWith('OTC')),
    );
    const [first, ...others] = listed.length > 0 ? listed : symbols;
    if (first === undefined) return [];
    // The SEC lists a company's notes under its name too, after its shares. A second class has much the same ticker.
    const root = (symbol: string): string => symbol.replace(/(?<=.)[ABGKL]$|[-./][A-C]$/, '');
    const isSameFiler = (symbol: string): boolean =>
      this.recordsOf(symbol).some(
        (record) => record.cik && this.recordsOf(first).some((own) => own.cik === record.cik),
      );
    const isClass = (symbol: string): boolean =>
      [symbol, root(symbol)].some((each) => each === first || each === root(first)) ||
      this.letterOf(symbol) !== undefined;
    return [first, ...others.filter((symbol) => !isSameFiler(symbol) || isClass(symbol))];
  }

  letterOf(symbol: string): string | undefined {
    const named = this.recordsOf(symbol).flatMap(({ name = '' }) => classLetter(name) ?? []);
    return /\.([A-C])$/.exec(symbolKey(symbol))?.[1] ?? named.at(0);
  }

  /** For each of the shares that a fund held on a day, its ticker if the name settles it. `taken` are the fund's other tickers. */
  byNames(shares: readonly SoughtShare[], day: Day, taken: ReadonlySet<string>): (string | undefined)[] {
    const found = shares.map((share) => {
      const letter = classLetter(share.name ?? '');
      const candidates = (NOT_A_SHARE.test(share.name ?? '') ? [] : this.ofCompany(share)).filter(
        (symbol) => {
          const codes = this.recordsOf(symbol).flatMap((record) => codeOf(record) ?? []);
          const isOtherIssue = codes.some(
            (code) => code !== share.code && code.slice(0, 6) === share.code?.slice(0, 6),
          );
          return (
            !taken.has(symbol) && !isOtherIssue && (!letter || (this.letterOf(symbol) ?? letter) === letter)
          );
        },
      );
      const atPrice = candidates.filter((symbol) => this.closedAt(symbol, day, share.price));
      const lettered = candidates.filter((symbol) => letter && this.letterOf(symbol) === letter);
      const [symbol] = [atPrice, lettered, candidates].find(({ length }) => length === 1) ?? [];
      return {
        symbol,
        code: share.code ?? share.name,
        isSure: atPrice.length === 1 || lettered.length === 1,
      };
    });
    // Two classes under one name must not both become the only one that is known.
    const codes = new Map<string | undefined, Set<string | undefined>>();
    for (const { symbol, code } of found)
      codes.set(symbol, (codes.get(symbol) ?? new Set<string | undefined>()).add(code));
    return found.map(({ symbol, isSure }) => (isSure || codes.get(symbol)?.size === 1 ? symbol : undefined));
  }

  private closedAt(symbol: string, day: Day, price = NaN): boolean {
    const series = this.known.prices.get(symbol);
    const at = series ? lastOnOrBefore(series.days, day) : -1;
    if (!series || at < 0 || day - series.days[at] > 5) return false;
    // The closes may have been adjusted for a later split.
    const ratio = price / series.closes[at];
    return Math.abs(ratio / Math.round(ratio) - 1) < SAME_PRICE;
  }
}
