import * as v from 'valibot';
import { defineMeasure } from './measureKind';

/** The unbroken run of calendar years. The fact `dividend_years_paid` or `dividend_years_raised` takes precedence. */
export const dividendYears = defineMeasure(
  v.strictObject({ kind: v.literal('dividend_years'), record: v.picklist(['paid', 'raised']) }),
)({
  menu: 'Years of dividends',
  usual: { test: 'at_least', value: 10 },
  create: () => ({ kind: 'dividend_years', record: 'paid' }),
  label: ({ record }) => `years of ${record} dividends`,
  unit: () => 'number',
  key: ({ record }) => `dividend_years:${record}`,
  needs: () => [{ kind: 'dividends' }],
  uses: ({ record }) => [`dividend_years_${record}`],
  fields: () => [
    { type: 'choice', key: 'record', label: 'In a row', options: { paid: 'Paid', raised: 'Raised' } },
  ],
});
