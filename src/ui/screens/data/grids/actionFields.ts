import type { ActionField } from '../../../../../workers/data/typedCells';
import { isCashPayment, isRemoval, type ActionType } from '../../../../engine/data/market/corporateAction';

export type Term = Exclude<
  ActionField,
  'day' | 'symbol' | 'type' | 'treatment' | 'formerSymbol' | 'capitalGain' | 'inferred'
>;

export const TERM_LABELS: Readonly<Record<Term, string>> = {
  amount: 'Amount',
  currency: 'Currency',
  ratio: 'Ratio',
  price: 'Price',
  otherSymbol: 'Other company',
};

const LEAVING_PRICE = 'The price at which it leaves. Blank for its last close.';

/** The terms that a type of action takes, each with a hint. */
export function termsOf(type: ActionType): Partial<Record<Term, string>> {
  if (isCashPayment(type))
    return { amount: 'Per share, as paid.', currency: "Blank for the security's own." };
  if (type === 'acquisition' || type === 'merger') {
    return {
      otherSymbol: 'The acquirer or survivor, if it is listed.',
      ratio: 'Its shares per share. Blank for cash.',
      price: LEAVING_PRICE,
    };
  }
  if (isRemoval(type)) return { price: LEAVING_PRICE };
  if (type === 'symbol_change') return { otherSymbol: 'The new ticker, from this date on.' };
  if (type === 'index_delete') return { otherSymbol: 'Its replacement, if any.' };
  if (type === 'index_add' || type === 'takeover_bid') return {};
  if (type === 'spin_off') {
    return {
      otherSymbol: "The new company's ticker.",
      ratio: 'Its shares per parent share.',
      price: 'Its when-issued price, if any.',
    };
  }
  if (type === 'rights') return { ratio: 'New shares per share held.', price: 'The subscription price.' };
  return {
    ratio:
      type === 'stock_dividend'
        ? 'New shares per share held.'
        : 'Shares after per share before: 2, or 1-for-10.',
  };
}
