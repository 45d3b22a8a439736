import { weekdayOf } from '../../../engine/calendar/day';
import { cellText } from '../../cells/cellText';
import { parseCountedDate, parseDate } from '../../cells/parseDate';
import type { Column } from '../../tables/column';
import type { OpenTable } from '../../tables/OpenTable';

const LATE_IN_UTC = /[T ](1[1-9]|2[0-3]):[03]0(:00(\.0+)?)? ?(Z|UTC|\+00:?00)?$/;

function isLate(text: string): boolean {
  const seconds = /^\d{10}(000)?$/.test(text) ? Number(text.slice(0, 10)) % 86_400 : 0;
  return LATE_IN_UTC.test(text) || (seconds >= 11 * 3600 && seconds % 1800 === 0);
}

/**
 * The days to add to a table's dates. Midnight east of Greenwich, written in UTC, falls on the day before:
 * the week then runs from Sunday to Thursday, as it truly does only in Israel and the Gulf.
 */
export function zoneShift(table: OpenTable, date: Column, symbols: readonly string[]): number {
  const texts = table.sample.map(({ cells }) => cellText(cells[date.index]));
  if (
    texts.length === 0 ||
    !texts.every(isLate) ||
    symbols.some((symbol) => /\.(TA|SR|QA|KW|CA)$/.test(symbol))
  )
    return 0;
  const weekdays = texts.flatMap((text) => {
    const day = parseDate(text) ?? parseCountedDate(text);
    return typeof day === 'number' ? weekdayOf(day) : [];
  });
  if (!weekdays.includes(0) || weekdays.some((weekday) => weekday >= 5)) return 0;
  table.warn(
    'its times are late on Sunday to Thursday, which is local midnight written in UTC. Each row is dated the next day.',
  );
  return 1;
}
