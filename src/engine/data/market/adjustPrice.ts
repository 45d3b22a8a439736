import type { CorporateAction } from './corporateAction';

/** Shares after per share before, for a split or stock dividend; otherwise 1. */
export function splitFactor({ type, ratio = 1 }: CorporateAction): number {
  return type === 'split' ? ratio : type === 'stock_dividend' ? 1 + ratio : 1;
}

/** Rights count only if they are in the money. */
export function shareFactor(action: CorporateAction, price: number): number {
  if (action.type !== 'rights') return splitFactor(action);
  return (action.price ?? Infinity) < price ? 1 + (action.ratio ?? 0) : 1;
}

/** The value that leaves each share (or, for rights, is paid in). `cash` is a dividend as paid. */
function valueOut({ type, ratio = 0, price = 0 }: CorporateAction, cash: number): number {
  return type === 'spin_off' ? ratio * price : type === 'rights' ? -ratio * price : cash;
}

/** The previous price as it stands once the action has happened. */
export function adjustPrice(price: number, action: CorporateAction, cash: number): number {
  const factor = shareFactor(action, price);
  if (action.type === 'rights' && factor === 1) return price;
  return (price - valueOut(action, cash)) / factor;
}

/** The inverse of `adjustPrice`. Rights are in the money before exactly if they are so after. */
export function unadjustPrice(adjusted: number, action: CorporateAction, cash: number): number {
  const factor = shareFactor(action, adjusted);
  if (action.type === 'rights' && factor === 1) return adjusted;
  return adjusted * factor + valueOut(action, cash);
}
