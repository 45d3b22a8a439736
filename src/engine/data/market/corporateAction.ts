import type { Day } from '../../calendar/day';

export const REMOVAL_TYPES = [
  'acquisition',
  'merger',
  'delisting',
  'suspension',
  'nationalization',
  'bankruptcy',
] as const;

/** In the order in which one day's actions are applied. */
export const ACTION_TYPES = [
  'split',
  'stock_dividend',
  'share_change',
  'rights',
  'spin_off',
  'special_dividend',
  'dividend',
  ...REMOVAL_TYPES,
] as const;

export type ActionType = (typeof ACTION_TYPES)[number];
export type RemovalType = (typeof REMOVAL_TYPES)[number];

const LEAVING = ['remove', 'stay', 'freeze', 'run_off', 'replace'] as const;
const TAKEOVER = [...LEAVING, 'swap', 'add_survivor'] as const;

/** The committee decisions that fit each type of action. */
export const TREATMENTS = {
  split: [],
  stock_dividend: [],
  share_change: [],
  rights: ['keep_weight', 'skip'],
  spin_off: ['keep_weight', 'drop', 'add', 'brief', 'add_replace', 'spinco_only', 'neither'],
  special_dividend: ['keep_weight'],
  dividend: [],
  acquisition: TAKEOVER,
  merger: TAKEOVER,
  delisting: LEAVING,
  suspension: LEAVING,
  nationalization: LEAVING,
  bankruptcy: LEAVING,
} as const satisfies Record<ActionType, readonly string[]>;

export type Treatment = (typeof TREATMENTS)[ActionType][number];

export interface CorporateAction {
  /** The ex-date; for a removal, the first trading day without the security. */
  readonly day: Day;
  readonly symbol: string;
  readonly type: ActionType;
  /** Cash per share, as paid unless `amountBasis` says otherwise. */
  readonly amount?: number;
  /** Set where the vendor has restated the amount for later splits. */
  readonly amountBasis?: 'split_adjusted';
  /** The currency of `amount`, where it is not the security's. */
  readonly currency?: string;
  readonly ratio?: number;
  readonly price?: number;
  readonly otherSymbol?: string;
  readonly treatment?: Treatment;
}

export function isRemoval(type: ActionType): type is RemovalType {
  return (REMOVAL_TYPES as readonly string[]).includes(type);
}

export function isCashPayment(type: ActionType): boolean {
  return type === 'dividend' || type === 'special_dividend';
}

/** Why an action cannot be applied, or undefined if it is sound. */
export function actionFault(action: CorporateAction): string | undefined {
  const { type, amount, ratio, price, otherSymbol, treatment } = action;
  const name = type.replace('_', ' ');
  if (isCashPayment(type)) {
    if (amount === undefined || !(amount >= 0 && amount < Infinity))
      return `a ${name} needs an amount of 0 or more`;
  } else if (ratio === undefined ? !isRemoval(type) : !(ratio > 0 && ratio < Infinity)) {
    return `the ${name} needs a ratio above 0`;
  }
  if (price !== undefined && !(price >= 0 && price < Infinity))
    return `the ${name} needs a price of 0 or more`;
  if (type === 'rights' && price === undefined) return 'a rights issue needs its subscription price';
  if (type === 'spin_off' && !otherSymbol) return 'a spin-off needs the new company in other_symbol';
  if (otherSymbol === action.symbol) return 'other_symbol is the security itself';
  if (treatment === undefined) return undefined;
  const fitting: readonly string[] = TREATMENTS[type];
  if (!fitting.includes(treatment)) {
    return `the treatment "${treatment}" does not fit the ${name} (${fitting.join(', ') || 'it takes none'})`;
  }
  if (type === 'spin_off' && price === undefined && (treatment === 'keep_weight' || treatment === 'drop')) {
    return `the treatment "${treatment}" needs the new company's price`;
  }
  if (treatment === 'add_survivor' && (!otherSymbol || ratio === undefined)) {
    return 'the treatment "add_survivor" needs other_symbol and a ratio';
  }
  return undefined;
}
