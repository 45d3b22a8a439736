import type { Day } from '../../../engine/calendar/day';
import { formatDay } from '../../kit/format/date';

export function periodText({ firstDay, lastDay }: { firstDay?: Day; lastDay?: Day }): string {
  if (firstDay === undefined || lastDay === undefined) return '';
  return firstDay === lastDay ? formatDay(firstDay) : `${formatDay(firstDay)} to ${formatDay(lastDay)}`;
}
