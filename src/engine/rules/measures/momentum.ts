import * as v from 'valibot';
import { months } from '../fields';
import { defineMeasure, overMonths } from './measureKind';

export const momentum = defineMeasure(v.strictObject({ kind: v.literal('momentum'), months }))({
  ...overMonths,
  menu: 'Total return (momentum)',
  create: () => ({ kind: 'momentum', months: 12 }),
  label: (measure) => `${measure.months}-month total return`,
  unit: () => 'fraction',
});
