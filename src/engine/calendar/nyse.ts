import { calendarOf, type Calendar } from './Calendar';
import { isWeekend, type Day } from './day';
import { nyseClosures } from './nyseClosures';

export const FIRST_YEAR = 1960;
export const LAST_YEAR = 2100;

const closed = new Set<Day>();
for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
  for (const [day] of nyseClosures(year)) closed.add(day);
}

export function nyseFrom(firstYear: number): Calendar {
  return calendarOf(firstYear, LAST_YEAR, (day) => isWeekend(day) || closed.has(day));
}

export const NYSE: Calendar = { name: 'nyse', ...nyseFrom(FIRST_YEAR) };
