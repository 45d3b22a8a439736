import * as v from 'valibot';
import { counted } from '../../text/numbers';
import { optionalChoice, type EditorField } from '../editorField';
import { months, whole } from '../fields';
import type { FromEntries } from '../ruleKind';

export const returnEntries = {
  months,
  /** The window ends with the month this many before the day's. */
  skip: v.optional(whole(1, 24)),
  returns: v.optional(v.picklist(['total', 'price'])),
};

type OverReturns = FromEntries<typeof returnEntries> & { readonly kind: string };

export const skipText = ({ skip }: OverReturns): string =>
  skip ? ` (skipping ${counted(skip, 'month')})` : '';

/** What the measures of daily returns have in common. */
export const overReturns = {
  key: (measure: OverReturns): string =>
    `${measure.kind}:${measure.months}${measure.skip ? `-${measure.skip}` : ''}${measure.returns === 'price' ? ':price' : ''}`,
  lookBack: (measure: OverReturns): number => measure.months + (measure.skip ?? 0),
  fields: (measure: OverReturns): EditorField[] => [
    { type: 'number', key: 'months', label: 'Over', unit: 'months' },
    { type: 'number', key: 'skip', label: 'Skipping', unit: 'months', blank: 'No' },
    optionalChoice('returns', 'Returns', { total: 'Total', price: 'Price' }, measure.returns),
  ],
};
