import type { Day } from '../engine/calendar/day';
import { lastOnOrBefore } from '../engine/calendar/lastOnOrBefore';
import type { CorporateAction } from '../engine/data/market/corporateAction';
import { rounded } from './Career';
import type { Random } from './seededRandom';
import type { History } from './simulateCompany';

function closeBefore({ prices }: History, day: Day): number {
  return prices.closes[lastOnOrBefore(prices.days, day - 1)];
}

/** The action that ends a company's listing, if it has one. A deal for stock is struck at the last closes. */
export function removalOf(
  target: History,
  all: readonly History[],
  days: Int32Array,
  random: Random,
): CorporateAction[] {
  const { fate, record, industry, shares, price } = target.company;
  if (!fate) return [];
  const removal = { day: days[fate.row], symbol: record.symbol, type: fate.type };
  const forStock = fate.type === 'merger' || (fate.type === 'acquisition' && random.chance(0.4));
  const buyers = all.filter(
    ({ company }) =>
      forStock &&
      company.industry === industry &&
      company.record.currency === record.currency &&
      company.shares * company.price > shares * price &&
      company.firstRow < fate.row &&
      !company.fate,
  );
  if (buyers.length === 0) return [removal];
  const buyer = random.pick(buyers);
  const ratio = rounded(closeBefore(target, removal.day) / closeBefore(buyer, removal.day), 4);
  return [{ ...removal, otherSymbol: buyer.company.record.symbol, ratio }];
}
