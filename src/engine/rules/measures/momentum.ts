import * as v from 'valibot';

import { defineMeasure } from './measureKind';
import { overReturns, returnEntries, skipText } from './overReturns';

export const momentum = defineMeasure(v.strictObject({ kind: v.literal('momentum'), ...returnEntries }))({
  ...overReturns,
  menu: 'Total return (momentum)',
  create: () => ({ kind: 'momentum', months: 12 }),
  label: (measure) => `${measure.months}-month ${measure.returns ?? 'total'} return${skipText(measure)}`,
  unit: () => 'fraction',
});
