import * as v from 'valibot';
import { factsNeeded } from '../ruleKind';
import { defineMeasure } from './measureKind';

export const floatCap = defineMeasure(v.strictObject({ kind: v.literal('float_cap') }))({
  menu: 'Float cap',
  usual: { test: 'at_least', value: 250e6 },
  create: () => ({ kind: 'float_cap' }),
  label: () => 'float cap',
  unit: () => 'usd',
  key: ({ kind }) => kind,
  needs: () => factsNeeded('shares_outstanding'),
  uses: () => ['free_float'],
});
