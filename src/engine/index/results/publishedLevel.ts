import Decimal from 'decimal.js';

/** Rounded half up. Digits beyond the 13th are binary noise, and must not tip a level that is exactly on a half. */
export function publishedLevel(level: number | Decimal, decimals: number): string {
  const exact = new Decimal(level);
  const denoised = exact.e + decimals < 12 ? exact.toSignificantDigits(13, Decimal.ROUND_HALF_UP) : exact;
  return denoised.toFixed(decimals, Decimal.ROUND_HALF_UP);
}
