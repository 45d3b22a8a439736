import { dayOf, nthWeekday, weekdayOf, type Day } from './day';

export type Closure = readonly [day: Day, reason: string];

const MONDAY = 1;
const THURSDAY = 4;
const PAPERWORK = 'Backlog of paperwork';

const UNSCHEDULED: readonly (readonly [year: number, month: number, dates: number[], reason: string])[] = [
  [1961, 5, [29], 'The day before Memorial Day'],
  [1963, 11, [25], 'Funeral of President Kennedy'],
  [1968, 2, [12], "Lincoln's Birthday"],
  [1968, 4, [9], 'Day of mourning for Martin Luther King Jr.'],
  [1968, 6, [12, 19, 26], PAPERWORK],
  [1968, 7, [5], 'The day after Independence Day'],
  [1968, 7, [10, 17, 24, 31], PAPERWORK],
  [1968, 8, [7, 14, 21, 28], PAPERWORK],
  [1968, 9, [11, 18, 25], PAPERWORK],
  [1968, 10, [2, 9, 16, 23, 30], PAPERWORK],
  [1968, 11, [11], 'Veterans Day'],
  [1968, 11, [20], PAPERWORK],
  [1968, 12, [4, 11, 18], PAPERWORK],
  [1969, 2, [10], 'Snow'],
  [1969, 3, [31], 'Funeral of President Eisenhower'],
  [1969, 7, [21], 'The first landing on the Moon'],
  [1972, 12, [28], 'Funeral of President Truman'],
  [1973, 1, [25], 'Funeral of President Johnson'],
  [1977, 7, [14], 'Blackout in New York'],
  [1985, 9, [27], 'Hurricane Gloria'],
  [1994, 4, [27], 'Funeral of President Nixon'],
  [2001, 9, [11, 12, 13, 14], 'September 11 attacks'],
  [2004, 6, [11], 'Funeral of President Reagan'],
  [2007, 1, [2], 'Day of mourning for President Ford'],
  [2012, 10, [29, 30], 'Hurricane Sandy'],
  [2018, 12, [5], 'Day of mourning for President Bush'],
  [2025, 1, [9], 'Day of mourning for President Carter'],
];

/** Gregorian Easter: the Sunday after the paschal full moon, found from the year's epact. */
function easter(year: number): Day {
  const golden = (year % 19) + 1;
  const century = Math.floor(year / 100) + 1;
  const solar = Math.floor((3 * century) / 4) - 12;
  const lunar = Math.floor((8 * century + 5) / 25) - 5;
  let epact = (11 * golden + 20 + lunar - solar) % 30;
  if (epact === 24 || (epact === 25 && golden > 11)) epact += 1;
  const fullMoon = dayOf(year, 3, epact > 23 ? 74 - epact : 44 - epact);
  return fullMoon + 7 - weekdayOf(fullMoon);
}

function observed(day: Day): Day {
  const weekday = weekdayOf(day);
  return weekday === 6 ? day - 1 : weekday === 0 ? day + 1 : day;
}

/** The NYSE's holidays and unscheduled closures in one year, 1960 or later. */
export function nyseClosures(year: number): Closure[] {
  const newYear = dayOf(year, 1, 1);
  const closures: Closure[] = [
    // The exchange stays open on 31 December, so a Saturday New Year is not made up.
    [Math.max(newYear, observed(newYear)), "New Year's Day"],
    [year < 1971 ? observed(dayOf(year, 2, 22)) : nthWeekday(year, 2, MONDAY, 3), "Washington's Birthday"],
    [easter(year) - 2, 'Good Friday'],
    [observed(dayOf(year, 7, 4)), 'Independence Day'],
    [nthWeekday(year, 9, MONDAY, 1), 'Labor Day'],
    [nthWeekday(year, 11, THURSDAY, 4), 'Thanksgiving'],
    [observed(dayOf(year, 12, 25)), 'Christmas'],
  ];
  // That of 1970 fell on a Saturday, and was not made up.
  if (year !== 1970)
    closures.push([
      year < 1971 ? observed(dayOf(year, 5, 30)) : nthWeekday(year, 5, MONDAY, -1),
      'Memorial Day',
    ]);
  if (year <= 1968 || (year <= 1980 && year % 4 === 0))
    closures.push([nthWeekday(year, 11, MONDAY, 1) + 1, 'Election Day']);
  if (year >= 1998) closures.push([nthWeekday(year, 1, MONDAY, 3), 'Martin Luther King Jr. Day']);
  if (year >= 2022) closures.push([observed(dayOf(year, 6, 19)), 'Juneteenth']);
  for (const [closedYear, month, dates, reason] of UNSCHEDULED) {
    if (closedYear === year)
      closures.push(...dates.map((date): Closure => [dayOf(year, month, date), reason]));
  }
  return closures;
}
