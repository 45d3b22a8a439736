import type { MarketEvent } from '../../data/market/market';
import { replaceMember } from './entrants';
import type { Opening } from './Opening';
import type { AppliedTreatment } from './treatmentOf';

/** For `add_replace`. The parent of an unpriced spin-off cannot go, as its price still includes the new company. */
function removeSmallestMember(opening: Opening, spinOff: MarketEvent): void {
  const { basket, market, row } = opening;
  const unpriced = market.events
    .slice(market.firstEvent[row], market.firstEvent[row + 1])
    .filter(({ type, action }) => type === 'spin_off' && action.price === undefined);
  const spared = [spinOff.other, ...unpriced.map(({ security }) => security)];
  const value = (id: number): number => basket.shares[id] * opening.price(id) * opening.fx(id);
  const others = basket.ids().filter((id) => !spared.includes(id) && value(id) > 0);
  if (others.length > 0)
    opening.remove(others.sort((a, b) => value(a) - value(b))[0], spinOff, 'add_replace');
}

/** The parent's price is adjusted; the treatment says which of the two companies the index then holds. */
export function applySpinOff(opening: Opening, event: MarketEvent, treatment: AppliedTreatment): void {
  const { basket, market } = opening;
  const { security: parent, other: spinco, priceBefore, priceAfter, action } = event;
  const held = basket.shares[parent];
  const isPriced = action.price !== undefined;

  const keepsNeither = treatment === 'neither' || treatment === 'neither_replace';
  if (treatment === 'neither_replace')
    opening.afterwards.push(() => replaceMember(opening, event, held * priceBefore * opening.fx(parent)));
  if (keepsNeither || (treatment === 'spinco_only' && isPriced)) {
    opening.change(parent, event, treatment, { shares: 0, priceBefore, priceAfter });
  } else {
    const keepsWeight = treatment === 'keep_weight' && !opening.holdsOneShare;
    opening.change(parent, event, treatment, {
      shares: keepsWeight ? (held * priceBefore) / priceAfter : held,
      priceBefore,
      priceAfter,
    });
  }
  if (treatment === 'drop' || treatment === 'keep_weight' || keepsNeither) return;

  const wasMember = basket.shares[spinco] > 0;
  const shares = opening.holdsOneShare && isPriced ? 1 - basket.shares[spinco] : held * (action.ratio ?? 0);
  opening.enter(
    spinco,
    event,
    treatment,
    shares,
    ((action.price ?? 0) * opening.fx(parent)) / opening.fx(spinco),
  );

  const company = market.securities[spinco];
  if (treatment === 'brief' && !wasMember) basket.leavingAfter.set(spinco, opening.nthClose(company, 2));
  // Until the new company trades, the parent's price cannot be split between the two.
  if (treatment === 'spinco_only' && !isPriced) basket.leavingAfter.set(parent, opening.nthClose(company, 1));
  if (treatment === 'add_replace') opening.afterwards.push(() => removeSmallestMember(opening, event));
}
