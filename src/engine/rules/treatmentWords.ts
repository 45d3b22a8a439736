import type { Treatments } from './ruleBook';

const LEAVING = {
  remove: 'the security leaves at its last price',
  stay: 'the security stays, at its last price until it trades again',
  freeze: 'the security is frozen at its last price until the next review',
  run_off: 'the security stays until the next review, at 0 on days without a close',
  replace: 'the best non-member takes its place and its value',
};

const KEEP_WEIGHT = 'the shares rise so that the weight stays the same';
const BRIEF = 'the new company joins, and leaves after its second close';

/** Each kind of corporate action, and what each of its treatments does. */
export const TREATMENT_WORDS: {
  readonly [Kind in keyof Treatments]: { label: string; options: Record<Treatments[Kind], string> };
} = {
  dividend: {
    label: 'Ordinary dividend',
    options: {
      divisor: 'reinvested before the open, through the divisor',
      points: 'reinvested at the close, as index points',
    },
  },
  specialDividend: {
    label: 'Special dividend',
    options: {
      divisor: 'reinvested in every kind of return, after any withholding tax',
      keep_weight: KEEP_WEIGHT,
      as_dividend: 'treated as an ordinary dividend, so price return gets none',
    },
  },
  rights: {
    label: 'Rights issue in the money',
    options: {
      take_up: 'the index takes up the new shares',
      keep_weight: KEEP_WEIGHT,
      skip: 'the price is adjusted and the shares are not',
    },
  },
  spinOff: {
    label: 'Spin-off with a price',
    options: {
      drop: 'the new company stays out',
      add: 'the new company joins until the next review',
      keep_weight: KEEP_WEIGHT,
      brief: BRIEF,
    },
  },
  unpricedSpinOff: {
    label: 'Spin-off without a price',
    options: { add: 'the new company joins at 0, until the next review', brief: BRIEF },
  },
  takeover: {
    label: 'Acquisition or merger',
    options: {
      ...LEAVING,
      swap: 'the target leaves, and an acquirer in the index gains the shares that it pays',
    },
  },
  delisting: { label: 'Delisting or nationalization', options: LEAVING },
  suspension: { label: 'Suspension', options: LEAVING },
  bankruptcy: { label: 'Bankruptcy', options: LEAVING },
  shareChange: {
    label: 'Change in share count',
    options: { follow: 'the index shares follow it', ignore: 'ignored until the next review' },
  },
};
