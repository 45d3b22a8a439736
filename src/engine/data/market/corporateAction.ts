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
  'symbol_change',
  'split',
  'stock_dividend',
  'share_change',
  'rights',
  'spin_off',
  'special_dividend',
  'dividend',
  // Before a removal, so that a committee can name the replacement of a company that is taken over.
  'index_delete',
  ...REMOVAL_TYPES,
  'takeover_bid',
  'index_add',
] as const;

export type ActionType = (typeof ACTION_TYPES)[number];
export type RemovalType = (typeof REMOVAL_TYPES)[number];

const LEAVING = ['remove', 'stay', 'freeze', 'run_off', 'replace'] as const;
const TAKEOVER = [...LEAVING, 'swap', 'add_survivor'] as const;

/** The committee decisions that fit each type of action. */
export const TREATMENTS = {
  symbol_change: [],
  split: [],
  stock_dividend: [],
  share_change: ['follow', 'ignore'],
  rights: ['take_up', 'keep_weight', 'skip'],
  spin_off: [
    'keep_weight',
    'drop',
    'add',
    'brief',
    'add_replace',
    'spinco_only',
    'neither',
    'neither_replace',
  ],
  special_dividend: ['divisor', 'keep_weight', 'as_dividend'],
  dividend: ['divisor', 'points'],
  index_delete: ['remove', 'replace'],
  acquisition: TAKEOVER,
  merger: TAKEOVER,
  delisting: LEAVING,
  suspension: LEAVING,
  nationalization: LEAVING,
  bankruptcy: LEAVING,
  takeover_bid: LEAVING,
  index_add: [],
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
  /** The part of `amount` that is a fund's capital gain: it counts in total return, and not in yield. */
  readonly capitalGain?: number;
  /** A split worked out from share counts. A listed one replaces it. */
  readonly inferred?: true;
  /** The currency of `amount`, where it is not the security's. */
  readonly currency?: string;
  readonly ratio?: number;
  readonly price?: number;
  readonly otherSymbol?: string;
  readonly treatment?: Treatment;
  /** Set on a change of ticker once the two tickers' rows are joined under `symbol`. */
  readonly formerSymbol?: string;
}

export function isRemoval(type: ActionType): type is RemovalType {
  return (REMOVAL_TYPES as readonly string[]).includes(type);
}

/** An action by which a member may leave an index. Only a removal also takes it out of the universe. */
export function isDeparture(type: ActionType): boolean {
  return isRemoval(type) || type === 'index_delete' || type === 'takeover_bid';
}

export function isTakeover(type: ActionType): boolean {
  return type === 'acquisition' || type === 'merger';
}

function needsRatio(type: ActionType): boolean {
  return !isDeparture(type) && type !== 'index_add' && type !== 'symbol_change';
}

export function isCashPayment(type: ActionType): boolean {
  return type === 'dividend' || type === 'special_dividend';
}

/** The share of a payment that is income, and not a fund's capital gain. */
export function incomeShare({ amount, capitalGain }: CorporateAction): number {
  return amount && capitalGain ? 1 - capitalGain / amount : 1;
}

/** Why an action cannot be applied, or undefined if it is sound. */
export function actionFault(action: CorporateAction): string | undefined {
  const { type, amount, ratio, price, otherSymbol, treatment } = action;
  const name = type.replace('_', ' ');
  if (isCashPayment(type)) {
    if (amount === undefined || !(amount >= 0 && amount < Infinity))
      return `a ${name} needs an amount of 0 or more`;
    const { capitalGain = 0 } = action;
    if (!(capitalGain >= 0 && capitalGain <= amount)) return 'the capital gain must be from 0 to the amount';
  } else if (ratio === undefined ? needsRatio(type) : !(ratio > 0 && ratio < Infinity)) {
    return `the ${name} needs a ratio above 0`;
  }
  if (price !== undefined && !(price >= 0 && price < Infinity))
    return `the ${name} needs a price of 0 or more`;
  if (type === 'rights' && price === undefined) return 'a rights issue needs its subscription price';
  if (type === 'spin_off' && !otherSymbol) return 'a spin-off needs the new company in other_symbol';
  if (type === 'symbol_change' && !otherSymbol) return 'a symbol change needs the new ticker in other_symbol';
  if (otherSymbol === action.symbol && action.formerSymbol === undefined)
    return 'other_symbol is the security itself';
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
