import { isoDate } from '../../calendar/day';
import type { MarketEvent } from '../../data/market/market';
import { replaceMember } from './entrants';
import type { Opening } from './Opening';
import type { AppliedTreatment } from './treatmentOf';
import { isDeparture } from '../../data/market/corporateAction';

/** A share change this many calendar days from a swap is probably the same deal. */
const SAME_DEAL_DAYS = 14;

function exchangeShares(
  opening: Opening,
  event: MarketEvent,
  treatment: AppliedTreatment,
  held: number,
  value: number,
): void {
  const { basket, book, market } = opening;
  const { other, action } = event;
  if (other < 0 || action.ratio === undefined || basket.pricing(other) !== 'market') return;
  if (treatment === 'swap' && basket.shares[other] === 0) return;
  const shares = opening.holdsOneShare ? 1 - basket.shares[other] : held * action.ratio;
  if (shares <= 0) return;
  // A survivor that has not traded yet is worth what was exchanged for it.
  const quoted = opening.price(other);
  opening.enter(
    other,
    event,
    treatment,
    shares,
    Number.isNaN(quoted) ? value / (held * action.ratio * opening.fx(other)) : quoted,
  );

  const isSameDeal = ({ type, day }: MarketEvent): boolean =>
    type === 'share_change' && Math.abs(day - event.day) <= SAME_DEAL_DAYS;
  if (book.treatments.shareChange === 'follow' && market.securities[other].events.some(isSameDeal)) {
    opening.warnings.add(
      'A share swap and a share change of the acquirer may count one deal twice',
      `${action.otherSymbol} for ${action.symbol} ${isoDate(event.day)}`,
    );
  }
}

/** A frozen member ignores every later action, unless a committee has decided that it goes. */
export function releasesFrozen({ type, action }: MarketEvent, treatment: AppliedTreatment): boolean {
  const isDecided = type === 'index_delete' || (isDeparture(type) && action.treatment !== undefined);
  return isDecided && treatment !== 'stay' && treatment !== 'freeze' && treatment !== 'run_off';
}

export function applyRemoval(opening: Opening, event: MarketEvent, treatment: AppliedTreatment): void {
  if (treatment === 'ignore') return;
  const id = event.security;
  const held = opening.basket.shares[id];
  const price = opening.price(id);
  const isLive = opening.books !== undefined;
  if (treatment === 'stay' || (isLive && (treatment === 'freeze' || treatment === 'run_off'))) {
    opening.change(id, event, treatment, {
      shares: held,
      priceBefore: price,
      pricing: treatment === 'stay' ? opening.basket.pricing(id) : treatment,
    });
    return;
  }
  opening.remove(id, event, treatment);
  const value = held * price * opening.fx(id);
  if (treatment === 'replace') replaceMember(opening, event, value);
  else if (treatment === 'swap' || treatment === 'add_survivor')
    exchangeShares(opening, event, treatment, held, value);
}
