export const FACTOR_FREQUENCIES = ['daily', 'monthly'] as const;
export type FactorFrequency = (typeof FACTOR_FREQUENCIES)[number];

/** Kenneth French's headers. The five-factor files build their SMB differently, so it is kept apart as SMB5. */
export const FACTOR_COLUMNS = ['Mkt-RF', 'SMB', 'SMB5', 'HML', 'RMW', 'CMA', 'Mom', 'RF'] as const;
export type FactorColumn = (typeof FACTOR_COLUMNS)[number];

export interface FactorSeries {
  /** Such as "US" or "Developed ex US". */
  readonly region: string;
  readonly frequency: FactorFrequency;
  readonly column: FactorColumn;
}

/** Its name in `MarketData.factors` and in factors.csv, such as "US daily Mkt-RF". */
export function factorKey({ region, frequency, column }: FactorSeries): string {
  return `${region} ${frequency} ${column}`;
}

export function parseFactorKey(key: string): FactorSeries | undefined {
  const [, region, often = '', header = ''] = /^(.+) (\S+) (\S+)$/.exec(key) ?? [];
  const frequency = FACTOR_FREQUENCIES.find((each) => each === often.toLowerCase());
  const column = FACTOR_COLUMNS.find((each) => each.toLowerCase() === header.toLowerCase());
  return frequency && column && { region, frequency, column };
}
