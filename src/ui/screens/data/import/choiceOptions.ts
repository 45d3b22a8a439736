import type { ImportChoices } from '../../../../engine/data/dataset/importChoices';

export type Topic = Exclude<keyof ImportChoices, 'kind' | 'columns'>;

/** How each choice is put to the user. One without options is typed. */
export const TOPICS: Readonly<Record<Topic, { label: string; options?: Readonly<Record<string, string>> }>> =
  {
    symbol: { label: 'Ticker' },
    currency: { label: 'Currency' },
    priceBasis: {
      label: 'Closes are',
      options: {
        traded: 'As traded',
        split_adjusted: 'Adjusted for splits',
        total_return: 'Adjusted for dividends too',
      },
    },
    dividendBasis: {
      label: 'Dividends are',
      options: { paid: 'As paid', split_adjusted: 'Restated for splits' },
    },
    dateOrder: {
      label: 'Date order',
      options: { mdy: 'Month, day, year', dmy: 'Day, month, year', ymd: 'Year, month, day' },
    },
    decimalMark: { label: 'Numbers', options: { point: '1,234.56', comma: '1.234,56' } },
    fxQuote: {
      label: 'Rates are',
      options: {
        usd_per_unit: 'Dollars per unit',
        units_per_usd: 'Units per dollar',
        units_per_eur: 'Units per euro',
      },
    },
    capUnit: {
      label: 'Market caps are in',
      options: { ones: 'Ones', thousands: 'Thousands', millions: 'Millions', billions: 'Billions' },
    },
    asOf: { label: 'As of (YYYY-MM-DD)' },
    encoding: {
      label: 'Encoding',
      options: {
        'utf-8': 'UTF-8',
        'windows-1252': 'Western European',
        'windows-1250': 'Central European',
        'windows-1251': 'Cyrillic',
        macintosh: 'Mac Roman',
        shift_jis: 'Japanese',
        gb18030: 'Chinese',
      },
    },
  };

export function optionsOf<T extends string>(
  labels: Readonly<Record<T, string>>,
): { value: T; label: string }[] {
  return (Object.entries(labels) as [T, string][]).map(([value, label]) => ({ value, label }));
}
