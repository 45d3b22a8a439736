import * as v from 'valibot';
import { measureLabel, MeasureSchema, type Measure } from '../measures/measure';
import type { FromEntries } from '../ruleKind';
import type { SelectionKind } from './selectionKind';

/** Securities for which this is above 0 are taken whatever their rank. */
export const alwaysEntries = { always: v.optional(MeasureSchema) };

export const always: SelectionKind<FromEntries<typeof alwaysEntries>> = {
  use: () => 'the rule on who is always taken',
  sentences: ({ always: measure }) => [
    measure && `Every security whose ${measureLabel(measure)} is above 0 is taken.`,
  ],
  fields: ({ always: measure }) => [
    {
      type: 'part',
      key: 'always',
      label: 'Take some whatever their rank',
      create: (): Measure => ({ kind: 'yield' }),
      fields: measure ? [{ type: 'measure', key: 'always', label: 'Those with more than 0 in' }] : [],
    },
  ],
};
