import { isoDate } from '../calendar/day';
import { isRemoval } from '../market/corporateAction';
import type { MarketEvent } from '../market/market';
import { applyRemoval } from './applyRemoval';
import { applySpinOff, removeSmallestMember } from './applySpinOff';
import type { Opening } from './Opening';
import { treatmentOf, type AppliedTreatment } from './treatmentOf';

function payDividend(opening: Opening, event: MarketEvent): void {
  const { books, basket } = opening;
  if (!books) return;
  const cash = opening.payment(event);
  books.dividendShares[event.id] = basket.shares[event.security];
  opening.valueChange -= cash;
  opening.dividends += cash;
  opening.dividendTax += cash * books.taxRates[event.security];
}

function sharesAfter(opening: Opening, event: MarketEvent, treatment: AppliedTreatment): number {
  const held = opening.basket.shares[event.security];
  if (opening.holdsOneShare || treatment === 'skip') return held;
  if (treatment === 'keep_weight') return (held * event.priceBefore) / event.priceAfter;
  return held * (treatment === 'follow' ? (event.action.ratio ?? 1) : event.shareFactor);
}

/** Splits, stock dividends, share changes, rights and special dividends. */
function adjustHolding(opening: Opening, event: MarketEvent, treatment: AppliedTreatment): void {
  if (treatment === 'ignore' || (event.type === 'rights' && event.shareFactor === 1)) return;
  const { security, priceBefore, priceAfter } = event;
  const payment = opening.payment(event);
  const cash = treatment === 'keep_weight' && !opening.holdsOneShare ? 0 : payment;
  const tax = cash * (opening.books?.taxRates[security] ?? 0);
  if (treatment === 'as_dividend') {
    opening.dividends += cash;
    opening.dividendTax += tax;
  } else opening.specialTax += tax;
  opening.change(security, event, treatment, {
    shares: sharesAfter(opening, event, treatment),
    priceBefore,
    priceAfter,
    cash,
  });
}

function applyAction(opening: Opening, event: MarketEvent): void {
  const { basket, book, market, row } = opening;
  const id = event.security;
  const pricing = basket.pricing(id);
  if (pricing === 'freeze') return;
  const treatment = treatmentOf(event.action, book.treatments);
  if (isRemoval(event.type)) applyRemoval(opening, event, treatment);
  else if (pricing === 'run_off' && basket.price(row - 1, id) === 0) {
    // At a price of 0 only the number of shares can change.
    if (event.shareFactor !== 1)
      opening.change(id, event, treatment, { shares: basket.shares[id] * event.shareFactor, priceBefore: 0 });
  } else if (event.type === 'dividend') payDividend(opening, event);
  else if (event.type !== 'spin_off') adjustHolding(opening, event, treatment);
  else if (event.action.price !== undefined || market.securities[id].priceBasis !== 'total_return')
    applySpinOff(opening, event, treatment);
  else {
    opening.warnings.add(
      'Total-return closes already include a spin-off, so it was not applied again',
      `${event.action.symbol} ${isoDate(event.day)}`,
    );
  }
}

/** Applies one day's corporate actions to a basket, before the open. */
export function applyActions(opening: Opening): void {
  const { events, firstEvent } = opening.market;
  const { shares } = opening.basket;
  for (let id = firstEvent[opening.row], end = firstEvent[opening.row + 1]; id < end; id++) {
    const event = events[id];
    if (shares[event.security] === 0) continue;
    if (event.type === 'dividend' && opening.basket.pricing(event.security) === 'market')
      payDividend(opening, event);
    else applyAction(opening, event);
  }
  for (const spinOff of opening.makeRoomFor) removeSmallestMember(opening, spinOff);
}
