import * as v from 'valibot';
import { counted } from '../../text/numbers';
import { months } from '../fields';
import { defineScreen, switches } from './screenKind';

export const listed = defineScreen(
  v.strictObject({
    kind: v.literal('listed'),
    months,
    at: v.picklist(['selection', 'effective']),
    ...switches,
  }),
)({
  menu: 'Time since listing',
  create: () => ({ kind: 'listed', months: 3, at: 'selection' }),
  phrase: (screen) => `Listed for ${counted(screen.months, 'month')} by the ${screen.at} day`,
  lookBack: (screen) => screen.months,
  fields: () => [
    { type: 'number', key: 'months', label: 'Listed for', unit: 'months' },
    {
      type: 'choice',
      key: 'at',
      label: 'By',
      options: { selection: 'The selection day', effective: 'The effective day' },
    },
  ],
});
