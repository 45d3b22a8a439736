import * as v from 'valibot';

import { defineMeasure } from './measureKind';
import { overReturns, returnEntries, skipText } from './overReturns';

export const volatility = defineMeasure(v.strictObject({ kind: v.literal('volatility'), ...returnEntries }))({
  ...overReturns,
  menu: 'Volatility',
  usual: { test: 'at_most', value: 0.4 },
  create: () => ({ kind: 'volatility', months: 12 }),
  label: (measure) =>
    `${measure.months}-month ${measure.returns === 'price' ? 'price ' : ''}volatility${skipText(measure)}`,
  unit: () => 'fraction',
});
