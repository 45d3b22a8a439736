import * as v from 'valibot';
import { months } from '../fields';
import { defineMeasure, overMonths } from './measureKind';

export const adtv = defineMeasure(v.strictObject({ kind: v.literal('adtv'), months }))({
  ...overMonths,
  menu: 'Daily traded value (ADTV)',
  usual: { test: 'at_least', value: 2e6 },
  create: () => ({ kind: 'adtv', months: 3 }),
  label: (measure) => `${measure.months}-month ADTV`,
  unit: () => 'usd',
  needs: () => [{ kind: 'volumes' }],
});
