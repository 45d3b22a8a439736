import * as v from 'valibot';
import { months } from '../fields';
import { defineMeasure, overMonths } from './measureKind';

/** The `beta` fact, or else a regression on the benchmark of the same domicile. */
export const beta = defineMeasure(v.strictObject({ kind: v.literal('beta'), months }))({
  ...overMonths,
  menu: 'Beta',
  usual: { test: 'at_most', value: 1 },
  create: () => ({ kind: 'beta', months: 12 }),
  label: (measure) => `${measure.months}-month beta`,
  unit: () => 'number',
  needs: () => [{ kind: 'beta' }],
});
