import { civilDate, monthsBefore, type Day } from '../calendar/day';

/** Makes the function that gives the calendar time since a day. It is quickest when asked in order of date. */
export function yearsSince(from: Day): (to: Day) => number {
  const anniversary = (years: number): Day => monthsBefore(from, -12 * years);
  let [whole, last, next] = [0, Infinity, Infinity];
  return (to) => {
    if (!(to >= last && to < next)) {
      whole = civilDate(to).year - civilDate(from).year;
      if (anniversary(whole) > to) whole--;
      [last, next] = [anniversary(whole), anniversary(whole + 1)];
    }
    return whole + (to - last) / (next - last);
  };
}

/** Elapsed calendar time. From a date to its anniversary is exactly one year, leap day or not. */
export function yearsBetween(from: Day, to: Day): number {
  return yearsSince(from)(to);
}

/** The yearly rate that compounds to `totalReturn` in so many years. */
export function annualise(totalReturn: number, years: number): number {
  return (1 + totalReturn) ** (1 / years) - 1;
}
