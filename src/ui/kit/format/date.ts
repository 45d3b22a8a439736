import { civilDate, tryParseDay, type Day } from '../../../engine/calendar/day';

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

/** A sentence from the engine, with its ISO dates spelled as on the rest of the page. */
export function spellDates(text: string): string {
  // A date within a file's name stays as it is.
  return text.replace(/(?<![\w/-])\d{4}-\d\d-\d\d(?![\w/-]|\.[a-z])/gi, (iso) => {
    const day = tryParseDay(iso);
    return day === undefined ? iso : formatDay(day);
  });
}
