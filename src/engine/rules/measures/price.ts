import * as v from 'valibot';
import { defineMeasure } from './measureKind';

export const price = defineMeasure(v.strictObject({ kind: v.literal('price') }))({
  menu: 'Price',
  usual: { test: 'at_least', value: 5 },
  create: () => ({ kind: 'price' }),
  label: () => 'price',
  unit: () => 'usd',
  key: ({ kind }) => kind,
});
