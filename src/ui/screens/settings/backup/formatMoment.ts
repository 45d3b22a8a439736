import { localDay } from '../../../app/clock';
import { formatDay } from '../../../kit/format/date';

const TIME = new Intl.DateTimeFormat('en-US', { timeStyle: 'short' });

/** Mar 31, 2025, 2:05 PM, on the user's clock. */
export function formatMoment(time: number): string {
  return `${formatDay(localDay(time))}, ${TIME.format(time)}`;
}
