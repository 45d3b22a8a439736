import * as v from 'valibot';
import { months } from '../fields';
import { defineMeasure, overMonths } from './measureKind';

export const traded = defineMeasure(v.strictObject({ kind: v.literal('traded'), months }))({
  ...overMonths,
  menu: 'Share of days traded',
  usual: { test: 'at_least', value: 0.9 },
  create: () => ({ kind: 'traded', months: 3 }),
  label: (measure) => `${measure.months}-month share of days traded`,
  unit: () => 'fraction',
  needs: () => [{ kind: 'volumes' }],
});
