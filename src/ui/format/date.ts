import { civilDate, type Day } from '../../engine/calendar/day';

export const MONTH_NAMES = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
];

/** Mar 31, 2025 */
export function formatDay(day: Day): string {
  const { year, month, date } = civilDate(day);
  return `${MONTH_NAMES[month - 1]} ${date}, ${year}`;
}

/** Mar 2025 */
export function formatMonth(day: Day): string {
  const { year, month } = civilDate(day);
  return `${MONTH_NAMES[month - 1]} ${year}`;
}
