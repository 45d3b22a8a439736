import type { Day } from '../../calendar/day';
import { centsText, toCents, total, type Money } from '../account/money';
import type { Holding } from '../account/portfolio';
import type { Realised } from '../account/taxStatus';
import { isLongTerm } from './term';

/** What a holding realises when all of it is paid out in cash. Shares of unknown cost are left out. */
export function takeoverGain({ symbol, quantity, lots }: Holding, cash: Money, day: Day): Realised[] {
  const known = lots.flatMap(({ cost, ...lot }) => (cost === undefined ? [] : { ...lot, cost }));
  const gainOf = (longTerm: boolean): string =>
    centsText(
      total(
        known
          .filter((lot) => isLongTerm(lot, day) === longTerm)
          .map((lot) => toCents(cash.times(lot.quantity).div(quantity)).minus(lot.cost)),
      ),
    );
  return known.length > 0
    ? [{ kind: 'takeover', day, symbol, shortTerm: gainOf(false), longTerm: gainOf(true) }]
    : [];
}
