import { calendarOf, type Calendar } from './Calendar';
import { weekdayOf, type Day } from './day';
import { nyseClosures } from './nyseClosures';

const FIRST_YEAR = 1990;
const LAST_YEAR = 2100;

const closed = new Set<Day>();
for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
  for (const [day] of nyseClosures(year)) closed.add(day);
}

export const NYSE: Calendar = calendarOf(
  FIRST_YEAR,
  LAST_YEAR,
  (day) => weekdayOf(day) % 6 === 0 || closed.has(day),
);
