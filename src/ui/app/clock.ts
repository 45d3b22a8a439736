import { dayOf, type Day } from '../../engine/calendar/day';

/** The day on the user's calendar at a moment, by default now. */
export function localDay(time = Date.now()): Day {
  const moment = new Date(time);
  return dayOf(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());
}
