import { shortList } from '../../text/lists';
import { symbolKey } from './symbolKey';

/** What a file says of which security a row is. A ticker alone does not settle that. */
export interface Listing {
  readonly symbol: string;
  readonly kind?: string;
  readonly name?: string;
  readonly cusip?: string;
  readonly isin?: string;
  readonly exchange?: string;
  readonly currency?: string;
  readonly price?: string;
}

const US_EXCHANGE = /^(XNYS|XNAS|XASE|ARCX|BATS|IEXG|OTC[A-Z]|US\b|NYSE|NASDAQ)/;
/** The suffixes that price downloads give a listing abroad. */
// prettier-ignore
const SUFFIXES: Readonly<Record<string, string>> = {
  XETR: 'DE', XLON: 'L', XTKS: 'T', XTSE: 'TO', XHKG: 'HK', XSWX: 'SW', XASX: 'AX', XPAR: 'PA', XAMS: 'AS',
};
/** Files of different days price one security differently, but seldom by this factor. */
const PRICE_APART = 1.25;

/** A US or Canadian ISIN holds the CUSIP. */
export function codeOf({ cusip, isin }: Listing): string | undefined {
  const code = (/^(US|CA)\w{10}$/.test(isin ?? '') ? isin?.slice(2, 11) : isin) ?? cusip?.padStart(9, '0');
  return code && /^[A-Z\d]{9,12}$/i.test(code) && /[1-9]/.test(code) ? code.toUpperCase() : undefined;
}

function isAbroad({ exchange }: Listing): boolean {
  return exchange !== undefined && !US_EXCHANGE.test(exchange) && !/^NO MARKET|UNLISTED/.test(exchange);
}

/** Names are shortened in many ways, so they differ only if their first words do. */
function namesDiffer(a: Listing, b: Listing): boolean {
  const [these, those] = [a, b].map(
    ({ name = '' }): string[] =>
      name
        .toUpperCase()
        .replace(/^THE /, '')
        .match(/[A-Z\d]+/g) ?? [],
  );
  return (
    these.length > 0 &&
    those.length > 0 &&
    these[0].slice(0, 4) !== those[0].slice(0, 4) &&
    !these.includes(those[0]) &&
    !those.includes(these[0])
  );
}

/** Whether two rows with one ticker are different securities. It takes an identifier, or two lesser signs. */
export function areNamesakes(a: Listing, b: Listing): boolean {
  const [these, those] = [codeOf(a), codeOf(b)];
  if (these && these === those) return false;
  const signs = [
    these && those && these.length === those.length,
    namesDiffer(a, b),
    a.exchange && b.exchange
      ? a.exchange !== b.exchange && (isAbroad(a) || isAbroad(b))
      : isAbroad(a) || isAbroad(b),
    (a.currency ?? 'USD') !== (b.currency ?? 'USD') ||
      Math.abs(Math.log(Number(a.price) / Number(b.price))) > Math.log(PRICE_APART),
  ];
  // A reverse split gives one company a new CUSIP and a new price.
  if (a.name && b.name && !signs[1] && !signs[2]) return false;
  return signs.filter(Boolean).length >= 2 || Boolean(a.exchange && b.exchange && signs[2]);
}

/** A ticker of its own for a namesake: ALDR on Xetra is ALDR.DE. */
function apartSymbol(listing: Listing, taken: ReadonlySet<string>): string {
  const { symbol, exchange = '', currency } = listing;
  const mark =
    SUFFIXES[exchange] ??
    (isAbroad(listing) ? /[A-Z]{2,4}/.exec(exchange)?.[0] : currency === 'USD' ? undefined : currency);
  let apart = `${symbol}.${mark ?? 2}`;
  for (let count = 2; taken.has(symbolKey(apart)); count++) apart = `${symbol}.${count}`;
  return apart;
}

function apartText({ symbol, name }: Listing, apart: string): string {
  return `${name ?? symbol} as ${apart}`;
}

/** Within one file, gives each of several securities that share a ticker its own. The US listing keeps the plain one. */
export function keepApart<T extends Listing>(lines: readonly T[]): { lines: T[]; notes: string[] } {
  const taken = new Set(lines.map(({ symbol }) => symbolKey(symbol)));
  const holders = new Map<string, { first: T; symbol: string }[]>();
  const symbols = new Map<T, string>();
  const renamed: string[] = [];
  for (const line of lines
    .filter(({ kind }) => kind === 'security')
    .sort((a, b) => Number(isAbroad(a)) - Number(isAbroad(b)))) {
    const known = holders.get(symbolKey(line.symbol)) ?? [];
    let holder = known.find(({ first }) => !areNamesakes(first, line));
    if (!holder) {
      holder = { first: line, symbol: known.length > 0 ? apartSymbol(line, taken) : line.symbol };
      if (known.length > 0) renamed.push(apartText(line, holder.symbol));
      taken.add(symbolKey(holder.symbol));
      holders.set(symbolKey(line.symbol), [...known, holder]);
    }
    if (holder !== (known[0] ?? holder)) symbols.set(line, holder.symbol);
  }
  return {
    lines: lines.map((line) => (symbols.has(line) ? { ...line, symbol: symbols.get(line) } : line)),
    notes:
      renamed.length > 0
        ? [`some securities share a ticker with another, and are kept apart: ${shortList(renamed, 4)}.`]
        : [],
  };
}

/**
 * A target's rows under the tickers that make them match an account's holdings rightly: one CUSIP or ISIN under two
 * tickers takes the account's, and a namesake of a holding gets a ticker of its own.
 */
export function matchIdentities<T extends Listing>(
  held: readonly Listing[],
  target: readonly T[],
): { lines: T[]; notes: string[] } {
  const byKey = new Map(held.map((line) => [symbolKey(line.symbol), line]));
  const byCode = new Map(
    held.flatMap((line) => (codeOf(line) && line.kind !== 'cash' ? [[codeOf(line), line] as const] : [])),
  );
  const taken = new Set([...byKey.keys(), ...target.map(({ symbol }) => symbolKey(symbol))]);
  const notes: string[] = [];
  const lines = target.map((line) => {
    const [sameTicker, sameCode] = [byKey.get(symbolKey(line.symbol)), byCode.get(codeOf(line))];
    if (line.kind === 'cash') return line;
    if (sameCode && symbolKey(sameCode.symbol) !== symbolKey(line.symbol)) {
      notes.push(
        `${sameCode.symbol} and the target's ${line.symbol} are one security (${codeOf(line)}), and are treated as ${sameCode.symbol}.`,
      );
      return { ...line, symbol: sameCode.symbol };
    }
    if (!sameTicker || !areNamesakes(sameTicker, line)) return line;
    const symbol = apartSymbol(line, taken);
    notes.push(
      `The target's ${line.symbol} is not the ${line.symbol} that is held (${sameTicker.name ?? 'another listing'}), so it is listed as ${symbol}.`,
    );
    return { ...line, symbol };
  });
  return { lines, notes };
}
