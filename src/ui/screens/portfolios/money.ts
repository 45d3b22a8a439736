import { formatMoney } from '../../kit/format/number';

/** Decimal text or a number, as $1,234.50. */
export function formatAmount(amount: string | number | undefined): string {
  return formatMoney(amount === undefined ? undefined : Number(amount));
}

export function formatSignedAmount(amount: string | number | undefined): string {
  return (Number(amount) > 0 ? '+' : '') + formatAmount(amount);
}

export function formatWholeDollars(amount: string | number | undefined): string {
  return formatMoney(amount === undefined ? undefined : Number(amount), 'USD', 0);
}

/** With the places that a penny stock needs. */
export function formatPrice(price: string | number | undefined): string {
  const value = price === undefined ? undefined : Number(price);
  return formatMoney(value, 'USD', value !== undefined && value < 1 ? 4 : 2);
}

/** A typed number as the decimal text that a portfolio stores, which has no exponent. */
export function decimalText(value: number): string {
  return (value || 0).toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 12 });
}
