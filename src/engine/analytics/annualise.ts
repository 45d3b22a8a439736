import { civilDate, monthsBefore, type Day } from '../calendar/day';

/** Elapsed calendar time. From a date to its anniversary is exactly one year, leap day or not. */
export function yearsBetween(from: Day, to: Day): number {
  const anniversary = (years: number): Day => monthsBefore(from, -12 * years);
  let whole = civilDate(to).year - civilDate(from).year;
  if (anniversary(whole) > to) whole--;
  return whole + (to - anniversary(whole)) / (anniversary(whole + 1) - anniversary(whole));
}

/** The yearly rate that compounds to `totalReturn` in so many years. */
export function annualise(totalReturn: number, years: number): number {
  return (1 + totalReturn) ** (1 / years) - 1;
}
