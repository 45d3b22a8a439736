import type { CorporateAction } from '../../data/market/corporateAction';
import type { Treatments } from '../../rules/ruleBook';

export type AppliedTreatment =
  NonNullable<CorporateAction['treatment']> | Treatments[keyof Treatments] | 'adjust';

/** The committee's decision for an action if there is one, otherwise the rule book's default. */
export function treatmentOf(action: CorporateAction, treatments: Treatments): AppliedTreatment {
  if (action.treatment) return action.treatment;
  switch (action.type) {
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
    default:
      return treatments[action.type];
  }
}
