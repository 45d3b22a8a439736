import type { CorporateAction } from '../../data/market/corporateAction';
import type { Treatments } from '../../rules/ruleBook';

export type AppliedTreatment =
  NonNullable<CorporateAction['treatment']> | Treatments[keyof Treatments] | 'adjust';

/** The committee's decision for an action if there is one, otherwise the rule book's default. */
export function treatmentOf(action: CorporateAction, treatments: Treatments): AppliedTreatment {
  if (action.treatment) return action.treatment;
  switch (action.type) {
    case 'symbol_change':
    case 'split':
    case 'stock_dividend':
      return 'adjust';
    case 'share_change':
      return treatments.shareChange;
    case 'special_dividend':
      return treatments.specialDividend;
    case 'spin_off':
      return action.price === undefined ? treatments.unpricedSpinOff : treatments.spinOff;
    case 'acquisition':
    case 'merger':
      return treatments.takeover;
    case 'nationalization':
      return treatments.delisting;
    case 'takeover_bid':
      // A rule book that freezes a takeover's target does so from the bid.
      return treatments.takeover === 'freeze' ? 'freeze' : 'ignore';
    case 'index_delete':
      return action.otherSymbol === undefined ? 'remove' : 'replace';
    case 'index_add':
      return 'add';
    default:
      return treatments[action.type];
  }
}
