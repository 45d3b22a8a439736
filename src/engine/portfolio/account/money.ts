import Decimal from 'decimal.js';

/** Wide enough that a quantity times a price is never rounded. */
export const Money = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
export type Money = Decimal;

export const ZERO = new Money(0);

export function toCents(value: Money): Money {
  return value.toDecimalPlaces(2);
}

export function total(values: readonly Decimal.Value[]): Money {
  return values.reduce<Money>((sum, value) => sum.plus(value), ZERO);
}

/** Decimal text with two places, and never "-0.00". */
export function centsText(value: Money): string {
  return toCents(value).toFixed(2);
}

/** Drops the noise that binary arithmetic or a division leaves in a price. */
export function toPrice(value: Decimal.Value): Money {
  return new Money(value).toSignificantDigits(14);
}

/** An amount as it reads in a sentence. */
export function dollars(value: Money): string {
  const grouped = centsText(value.abs()).replace(/\B(?=(\d{3})+\.)/g, ',');
  return `${toCents(value).lt(0) ? '-' : ''}$${grouped}`;
}
