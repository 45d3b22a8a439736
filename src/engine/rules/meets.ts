export const COMPARISONS = ['at_least', 'above', 'at_most', 'below'] as const;
export type Comparison = (typeof COMPARISONS)[number];

export const COMPARISON_LABELS: Readonly<Record<Comparison, string>> = {
  at_least: 'at least',
  above: 'above',
  at_most: 'at most',
  below: 'below',
};

/** Binary rounding must not decide a value that is exactly on its threshold. */
const TOLERANCE = 1e-13;

/** False for a missing value (NaN). */
export function meets(value: number, test: Comparison, threshold: number): boolean {
  const slack = TOLERANCE * Math.abs(threshold);
  switch (test) {
    case 'at_least':
      return value >= threshold - slack;
    case 'above':
      return value > threshold + slack;
    case 'at_most':
      return value <= threshold + slack;
    case 'below':
      return value < threshold - slack;
  }
}
