import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { measureLabel, MeasureSchema } from '../measures/measure';
import { defineScreen, switches } from './screenKind';

export const known = defineScreen(
  v.strictObject({ kind: v.literal('known'), measure: MeasureSchema, ...switches }),
)({
  menu: 'A number is known',
  create: () => ({ kind: 'known', measure: { kind: 'market_cap' as const } }),
  phrase: ({ measure }) => `${capitalised(measureLabel(measure))} is known`,
  fields: () => [{ type: 'measure', key: 'measure', label: 'Measure' }],
});
