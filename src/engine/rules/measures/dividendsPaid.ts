import * as v from 'valibot';
import { months, whole } from '../fields';
import { defineMeasure } from './measureKind';

/** Ordinary dividends per share of today, in the security's currency, from `to` months ago until `from` months ago. */
export const dividendsPaid = defineMeasure(
  v.strictObject({ kind: v.literal('dividends'), from: whole(0, 119), to: months }),
)({
  menu: 'Dividends per share',
  create: () => ({ kind: 'dividends', from: 0, to: 12 }),
  label: ({ from, to }) =>
    from === 0 ? `${to}-month dividends` : `dividends of ${from} to ${to} months ago`,
  unit: () => 'number',
  key: ({ from, to }) => `dividends:${from}-${to}`,
  needs: () => [{ kind: 'dividends' }],
  lookBack: ({ to }) => to,
  faults: ({ from, to }) => [from >= to && ['to', 'must reach further back than it starts']],
  fields: () => [
    { type: 'number', key: 'from', label: 'From, months ago', unit: 'whole' },
    { type: 'number', key: 'to', label: 'Back to', unit: 'months' },
  ],
});
