/** Marks of a US listing that Bloomberg, Stooq and LSEG append, and the venue that Google puts first. */
const US_LISTING = / U[SNWQAPR]( EQUITY)?$|\.(US|OQ|O|N)$|^(NASDAQ|NYSE|NYSEARCA|NYSEAMERICAN|AMEX|BATS):/;

/** The same for every spelling of one ticker: BRK.B, BRK/B, brk-b and "BRK/B US Equity". Not for display. */
export function symbolKey(symbol: string): string {
  return symbol
    .normalize('NFKC')
    .trim()
    .toUpperCase()
    .replace(US_LISTING, '')
    .replace(/[/\-_ ](?=[A-Z]$)/, '.');
}

/** Finds a ticker among `known`, however it is spelt, and answers with the known spelling. */
export function symbolMatcher(known: Iterable<string>): (symbol: string) => string | undefined {
  const exact = new Set(known);
  const byKey = new Map<string, string>();
  for (const symbol of exact) {
    const key = symbolKey(symbol);
    if (!byKey.has(key)) byKey.set(key, symbol);
  }
  return (symbol) => {
    if (exact.has(symbol)) return symbol;
    const key = symbolKey(symbol);
    // Some funds write a share class with no mark at all, as in BRKB.
    return byKey.get(key) ?? byKey.get(key.replace(/^([A-Z]{2,4})([AB])$/, '$1.$2'));
  };
}
