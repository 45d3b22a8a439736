import type { Day } from '../../calendar/day';
import { lastOnOrBefore } from '../../calendar/lastOnOrBefore';
import type { MarketData } from './marketData';

/** Quotes in hundredths of a currency. */
const MINOR_UNITS = new Map([
  ['GBX', 'GBP'],
  ['GBp', 'GBP'],
  ['ZAC', 'ZAR'],
  ['ZAc', 'ZAR'],
  ['ILA', 'ILS'],
  ['USX', 'USD'],
]);

/** The ISO currency of a quote unit: GBP for GBX. */
export function majorCurrency(currency: string): string {
  return MINOR_UNITS.get(currency) ?? currency;
}

function unitsPerMajor(currency: string): number {
  return MINOR_UNITS.has(currency) ? 100 : 1;
}

/** The latest rate on or before the day, or NaN. */
export function usdPerUnit(fx: MarketData['fx'], currency: string, day: Day): number {
  const major = majorCurrency(currency);
  if (major === 'USD') return 1 / unitsPerMajor(currency);
  const series = fx.get(major);
  const position = series ? lastOnOrBefore(series.days, day) : -1;
  return series && position >= 0 ? series.values[position] / unitsPerMajor(currency) : NaN;
}

/** Units of `to` per unit of `from`, or NaN. */
export function crossRate(fx: MarketData['fx'], from: string, to: string, day: Day): number {
  if (majorCurrency(from) === majorCurrency(to)) return unitsPerMajor(to) / unitsPerMajor(from);
  return usdPerUnit(fx, from, day) / usdPerUnit(fx, to, day);
}

export function tabulateFx(
  fx: MarketData['fx'],
  currencies: readonly string[],
  days: Int32Array,
): Float64Array {
  const table = new Float64Array(days.length * currencies.length);
  currencies.forEach((currency, column) => {
    for (let row = 0; row < days.length; row++)
      table[row * currencies.length + column] = usdPerUnit(fx, currency, days[row]);
  });
  return table;
}
