import type { Day } from '../../calendar/day';
import { endDayOf } from './bondWords';
import { centsText, Money, total } from './money';
import type { Account, Holding } from './portfolio';

/** Brokers count a bond in dollars of face value, in hundreds or in thousands. */
const FACE_UNITS = [1, 100, 1000];
/** A bond that is valued further from its face value than this was not about to be repaid at it. */
const NEAR_PAR = 0.1;

/** A bond that has matured, or an option that has expired. */
export function hasLapsed(holding: Holding, today: Day): boolean {
  return holding.kind !== 'security' && (endDayOf(holding) ?? today) < today;
}

/** A bond's face value, or its last value where the quantity does not tell it. An option is taken to have paid nothing. */
export function proceedsOf({ kind, quantity, value = '0' }: Holding): Money {
  if (kind === 'option') return new Money(0);
  const faces = FACE_UNITS.map((unit) => new Money(quantity).times(unit));
  return faces.find((face) => new Money(value).div(face).minus(1).abs().lte(NEAR_PAR)) ?? new Money(value);
}

/** The account with cash in place of what has lapsed. */
export function withoutLapsed({ holdings, cash }: Account, today: Day): Account {
  const paid = holdings.filter((holding) => hasLapsed(holding, today)).map(proceedsOf);
  return {
    holdings: holdings.filter((holding) => !hasLapsed(holding, today)),
    cash: centsText(total([cash, ...paid])),
  };
}
