/** Vendors' headers for the facts that the presets read, in small letters and without spaces. */
export const FACT_ALIASES: ReadonlyMap<string, string> = new Map([
  ['floatpercent', 'free_float'],
  ...['sharesout', 'outstandingshares', 'shrout', 'cshoc', 'eqyshout'].map(
    (key) => [key, 'shares_outstanding'] as const,
  ),
]);
