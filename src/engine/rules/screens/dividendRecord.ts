import * as v from 'valibot';
import { percentText } from '../../text/numbers';
import { fraction } from '../fields';
import { defineScreen, switches } from './screenKind';

/** Paid throughout two years, and this year at least a share of last year's. */
export const dividendRecord = defineScreen(
  v.strictObject({ kind: v.literal('dividend_record'), minimumOfPriorYear: fraction, ...switches }),
)({
  menu: 'Dividend record',
  create: () => ({ kind: 'dividend_record', minimumOfPriorYear: 0.5 }),
  phrase: ({ minimumOfPriorYear }) =>
    `Two years of dividends, the last at least ${percentText(minimumOfPriorYear)} of the first`,
  needs: () => [{ kind: 'dividends' }],
  lookBack: () => 24,
  dials: (screen) => [
    {
      id: 'screen:dividend_record',
      label: 'Dividend against last year at least',
      unit: 'fraction',
      value: screen.minimumOfPriorYear,
      scale: 'share',
      moveTo: (minimumOfPriorYear) => ({ ...screen, minimumOfPriorYear }),
    },
  ],
  fields: () => [
    {
      type: 'number',
      key: 'minimumOfPriorYear',
      label: 'Share of the year before’s, at least',
      unit: 'fraction',
    },
  ],
});
