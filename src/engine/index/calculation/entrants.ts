import { isTakeover } from '../../data/market/corporateAction';
import { isListed } from '../../data/market/lookups';
import type { MarketEvent, Security } from '../../data/market/market';
import { bestReplacement } from '../review/replaceMembers';
import type { Opening } from './Opening';

/** Gives a security shares worth `value` in USD. False if it is not listed or has no price. */
export function enterWithValue(
  opening: Opening,
  security: Security,
  cause: MarketEvent,
  treatment: string,
  value: number,
): boolean {
  const { id } = security;
  const price =
    isListed(security, cause.day) && opening.basket.pricing(id) === 'market' ? opening.price(id) : NaN;
  if (!(price > 0)) return false;
  const shares = opening.holdsOneShare ? 1 - opening.basket.shares[id] : value / (price * opening.fx(id));
  opening.enter(id, cause, treatment, shares, price);
  return true;
}

/** The security that the committee named, or else the best non-member, enters with a leaver's value. */
export function replaceMember(opening: Opening, event: MarketEvent, value: number): void {
  const { market, book, basket, row } = opening;
  if (!(value > 0))
    return opening.warn('A member had no value to pass to a replacement, so it just left', event);
  // In a takeover or a spin-off, the other ticker is a party to the deal.
  const named = isTakeover(event.type) || event.type === 'spin_off' ? undefined : event.action.otherSymbol;
  const entrant =
    named === undefined
      ? bestReplacement(market, book, market.days[row - 1], event.day, basket.membership())
      : market.securities[event.other];
  if (entrant && basket.shares[entrant.id] > 0)
    opening.warn(`${named} was a member already, and gained the value of the one that it replaced`, event);
  if (entrant && enterWithValue(opening, entrant, event, 'replace', value)) return;
  const cause = named === undefined ? 'No security qualified' : `${named} had no price with which`;
  opening.warn(`${cause} to replace a member, so it just left`, event);
}

/** A committee brings a security in with the members' mean value. */
export function addMember(opening: Opening, event: MarketEvent): void {
  const { basket, market } = opening;
  if (basket.shares[event.security] > 0)
    return opening.warn('A committee added a security that was a member already', event);
  const values = basket.ids().map((id) => basket.shares[id] * opening.price(id) * opening.fx(id));
  const meanValue = values.reduce((sum, value) => sum + value, 0) / values.length;
  if (
    !(meanValue > 0) ||
    !enterWithValue(opening, market.securities[event.security], event, 'add', meanValue)
  )
    opening.warn(
      'A security that a committee added could not be priced the day before, so it stayed out',
      event,
    );
}
