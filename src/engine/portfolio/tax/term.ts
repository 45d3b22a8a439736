import { civilDate, dayOf, type Day } from '../../calendar/day';

/** The first day on which a sale is long-term: a year after the holding period starts, on the day after the purchase. */
export function longTermFrom(acquired: Day): Day {
  const { year, month, date } = civilDate(acquired + 1);
  return dayOf(year + 1, month, date);
}

/** A lot without a date is taken to be short-term, the dearer case. */
export function isLongTerm({ acquired }: { readonly acquired?: Day }, day: Day): boolean {
  return acquired !== undefined && (day - acquired > 367 || day >= longTermFrom(acquired));
}

const SOON_DAYS = 30;

/** The day on which a lot turns long-term, if that is within 30 days. */
export function turnsLongSoon({ acquired }: { readonly acquired?: Day }, day: Day): Day | undefined {
  const turns = acquired === undefined ? Infinity : longTermFrom(acquired);
  return turns > day && turns - day <= SOON_DAYS ? turns : undefined;
}
