import * as v from 'valibot';
import { listText } from '../../text/lists';
import { counted, percentText } from '../../text/numbers';
import { fraction, months } from '../fields';
import { defineScreen, switches } from './screenKind';

/** Traded on enough days of the longest window that the security has been listed for. */
export const tradingRecord = defineScreen(
  v.strictObject({
    kind: v.literal('trading_record'),
    windows: v.pipe(v.array(months), v.nonEmpty('needs a window')),
    minimum: fraction,
    ...switches,
  }),
)({
  menu: 'Trading record',
  create: () => ({ kind: 'trading_record', windows: [6, 3], minimum: 0.9 }),
  phrase({ windows, minimum }) {
    const [longest, ...shorter] = windows.toSorted((a, b) => b - a);
    const newer =
      shorter.length > 0
        ? ` (${listText(shorter.map(String), { conjunction: 'or' })} for newer listings)`
        : '';
    return `Traded on ${percentText(minimum)} of days for ${counted(longest, 'month')}${newer}`;
  },
  needs: () => [{ kind: 'volumes' }],
  lookBack: ({ windows }) => Math.max(...windows),
  dials: (screen) => [
    {
      id: 'screen:trading_record',
      label: 'Days traded at least',
      unit: 'fraction',
      value: screen.minimum,
      scale: 'share',
      moveTo: (minimum) => ({ ...screen, minimum }),
    },
  ],
  fields: () => [
    { type: 'number', key: 'minimum', label: 'Days traded, at least', unit: 'fraction' },
    {
      type: 'numbers',
      key: 'windows',
      label: 'Over these months',
      hint: 'A newer listing uses the shorter window.',
    },
  ],
});
