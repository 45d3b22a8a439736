import * as v from 'valibot';
import { text } from '../fields';
import { defineMeasure } from './measureKind';

/** A security's weight in a fund. Without `fund`, in the data set's only one. */
export const fundWeight = defineMeasure(
  v.strictObject({ kind: v.literal('fund_weight'), fund: v.optional(text) }),
)({
  menu: 'Weight in a fund',
  create: ({ funds = [] }) => ({ kind: 'fund_weight', fund: funds[0] }),
  label: ({ fund }) => `weight in ${fund ?? 'the fund'}`,
  unit: () => 'fraction',
  key: ({ fund = '' }) => `fund_weight:${fund}`,
  fields: () => [{ type: 'fund', key: 'fund', label: 'Fund' }],
});
