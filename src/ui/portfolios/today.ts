import { dayOf, type Day } from '../../engine/calendar/day';

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}
