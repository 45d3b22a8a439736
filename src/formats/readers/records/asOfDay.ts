import { parseDay, type Day } from '../../../engine/calendar/day';
import { findDate, parseCountedDate } from '../../cells/parseDate';
import { DateColumn } from '../../tables/DateColumn';
import { filledCells } from '../../tables/findTable';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { stemOf } from '../../tables/symbolInName';
import { wordsIn } from '../tableReader';

const AS_OF = /\b(as[ _]of|as at|stand|per|stichtag|au|date|holdings)\b(.*)/i;
/** Only at a line's start, since the small print has dates of its own. */
const IN_FOOTER = /^.{0,20}\b(?:as of|as at|downloaded|generated|exported|created|printed)\b(.{0,60})$/i;

/** The day of a snapshot, from the user, its date column, the rows around it or the file's name. */
export function asOfDay(table: OpenTable, rows: readonly Row[]): Day | undefined {
  if (table.choices.asOf) return parseDay(table.choices.asOf);
  const { titles, file, headerLine } = table.origin;
  const lines = titles
    .map((row) => filledCells(row).join(' ').slice(0, 300))
    .filter((line) => !/inception|launch|start date/i.test(line));
  const stem = stemOf(file);
  const written = [
    rows[0] && wordsIn(rows[0], table.column('date')),
    ...lines.map((line) => findDate(/period.* - (.*)/i.exec(line)?.[1] ?? AS_OF.exec(line)?.[2] ?? '')),
    findDate(stem),
    ...lines.map(findDate),
    ...table.footer.map((row) => findDate(IN_FOOTER.exec(filledCells(row).join(' '))?.[1] ?? '')),
  ].find(Boolean);
  if (!written) return parseCountedDate(/(?<!\d)1\d{12}(?!\d)/.exec(stem)?.[0] ?? '');
  const dates = new DateColumn(table);
  const code = dates.code(written, headerLine);
  return code === undefined ? undefined : dates.settle(false)(code);
}
