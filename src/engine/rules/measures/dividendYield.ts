import * as v from 'valibot';
import { defineMeasure } from './measureKind';

export const dividendYield = defineMeasure(v.strictObject({ kind: v.literal('yield') }))({
  menu: 'Dividend yield',
  usual: { test: 'at_least', value: 0.02 },
  create: () => ({ kind: 'yield' }),
  label: () => 'dividend yield',
  unit: () => 'fraction',
  key: ({ kind }) => kind,
  needs: () => [{ kind: 'dividends' }],
  lookBack: () => 12,
});
