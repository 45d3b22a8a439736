/** Shown in place of a figure that is not known. */
export const NO_VALUE = '–';

type Figure = number | null | undefined;

const formats = new Map<string, Intl.NumberFormat>();

/** Building an Intl.NumberFormat costs far more than using one, so each is kept. */
function formatter(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = JSON.stringify(options);
  const kept = formats.get(key) ?? new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options });
  formats.set(key, kept);
  return kept;
}

function format(value: Figure, options: Intl.NumberFormatOptions): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NO_VALUE;
  return formatter(options).format(value).replace('-', '−');
}

function fixed(decimals: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
}

/** 1,234.50 */
export function formatNumber(value: Figure, decimals = 2): string {
  return format(value, fixed(decimals));
}

/** +1,234.50 */
export function formatSigned(value: Figure, decimals = 2): string {
  return format(value, { ...fixed(decimals), signDisplay: 'exceptZero' });
}

/** With only the decimals that it needs: 1,200 or 0.125. */
export function formatQuantity(value: Figure, mostDecimals = 4): string {
  return format(value, { maximumFractionDigits: mostDecimals });
}

/** A fraction as 12.34%. */
export function formatPercent(value: Figure, decimals = 2): string {
  return format(value, { style: 'percent', ...fixed(decimals) });
}

/** A fraction as +12.34%. */
export function formatSignedPercent(value: Figure, decimals = 2): string {
  return format(value, { style: 'percent', ...fixed(decimals), signDisplay: 'exceptZero' });
}

/** A difference between two fractions, in percentage points: +1.20 pts. */
export function formatPoints(value: Figure, decimals = 2): string {
  return formatSignedPercent(value, decimals).replace('%', '\u00a0pts');
}

/** $1,234.50. Intl would turn GBp, which is pence, into pounds, so such a code stands after the figure. */
export function formatMoney(value: Figure, currency = 'USD', decimals = 2): string {
  if (/^[A-Z]{3}$/.test(currency)) return format(value, { style: 'currency', currency, ...fixed(decimals) });
  const figure = formatNumber(value, decimals);
  return figure === NO_VALUE ? figure : `${figure}\u00a0${currency}`;
}

/** "1 review", "1,200 reviews". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count, 0)} ${count === 1 ? one : many}`;
}

/** Decimal text, with no digit lost to binary: to `decimals` places, or to as many as it has. */
export function formatDecimal(text: string, decimals = text.split('.')[1]?.length ?? 0): string {
  return formatter(fixed(decimals))
    .format(text as `${number}`)
    .replace('-', '−');
}

/** The class that colours a signed figure. It follows the text, so that what rounds to zero stays plain. */
export function toneOf(text: string): 'positive' | 'negative' | undefined {
  return text.startsWith('+') ? 'positive' : text.startsWith('−') ? 'negative' : undefined;
}

/** Without decimals when it is large: 1,234,568 or 0.3333. */
export function formatSized(value: number): string {
  return formatQuantity(value, Math.abs(value) >= 1000 ? 0 : 4);
}
