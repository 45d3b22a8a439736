import * as v from 'valibot';
import { months } from '../fields';
import { defineMeasure, overMonths } from './measureKind';

export const volatility = defineMeasure(v.strictObject({ kind: v.literal('volatility'), months }))({
  ...overMonths,
  menu: 'Volatility',
  usual: { test: 'at_most', value: 0.4 },
  create: () => ({ kind: 'volatility', months: 12 }),
  label: (measure) => `${measure.months}-month volatility`,
  unit: () => 'fraction',
});
