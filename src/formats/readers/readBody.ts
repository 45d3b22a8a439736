import { cellText, isBlankRow, isMissing, quote } from '../cells/cellText';
import { shortList } from '../../engine/text/lists';
import { isDate } from '../cells/parseDate';
import { isNumber } from '../cells/parseNumber';
import { isCapitalTicker } from '../cells/ticker';
import { wordsIn, type TableReader } from './tableReader';
import {
  filledCells,
  hasFigure,
  isDateHeader,
  isHeader,
  isNextHeader,
  isSectionHeader,
  type TableStart,
} from '../tables/findTable';
import { isSeriesKind } from '../tables/layoutOf';
import type { OpenTable } from '../tables/OpenTable';
import type { Row } from '../tables/row';
import type { RowQueue } from '../tables/RowQueue';

const SUMMARY =
  /^(#|(grand |sub)?totals?\b|sum\b|summe|gesamt|av(era)?g|mean|median|min|max|high|low|count|source|note|differen|change|\d+ (rows|records))/i;
const MAX_NOTES = 40;

/** A spreadsheet's error in place of a date, such as #NAME?, starts as a comment does. */
function isWorthTelling(note: Row): boolean {
  const [first] = filledCells(note);
  return !SUMMARY.test(first) || (/^#[A-Z/]{3}/.test(first) && hasFigure(note));
}

function lastFilled(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cellText(cell) !== '') + 1;
}

/** A row with too many or too few cells has its figures under the wrong headers. */
function widthCheck(table: OpenTable, start: TableStart): (row: Row) => void {
  const width = Math.max(table.layout.columns.length, 1);
  const full = table.sample.filter((row) => row.cells.length >= width).length >= 0.5 * table.sample.length;
  const strict = isSeriesKind(table.layout.kind) && full;
  const last = table.layout.columns.at(-1);
  let warned = false;
  return ({ cells, line }) => {
    const count = `it has ${cells.length > width ? lastFilled(cells) : cells.length} cells where the header has ${width}`;
    if (cells.length > width && lastFilled(cells) > width && start.header) {
      table.fail(line, `${count}. A number or a name with a comma in it needs quotation marks.`);
    }
    if (cells.length >= width || !strict || /dividend|split/i.test(cells.join())) return;
    if (cells.slice(1).every((cell) => isMissing(cellText(cell))) && cells.length > 1) return;
    if (cells.length < width - 1 || last?.role !== 'volume' || width > 4)
      table.fail(line, `${count}. The file may be cut short.`);
    if (!warned)
      table.warn(
        `line ${line} has no cell for the volume. If the file was cut short there, its close may be wrong.`,
      );
    warned = true;
  };
}

function checkedTake(table: OpenTable, start: TableStart, reader: TableReader): (row: Row) => boolean {
  const width = table.layout.columns.length;
  const checkWidth = widthCheck(table, start);
  const date = table.column('date');
  return (row) => {
    const { cells } = row;
    const fits = cells.length === width || (cells.length === width + 1 && cells[width] === '');
    if (fits) return reader.take(row);
    // Checked first where it can be, since a shifted cell would otherwise be blamed for not being a number.
    const dated = date !== undefined && isDate(cellText(cells[date.index]));
    if (dated) checkWidth(row);
    const taken = reader.take(row);
    if (taken && !dated) checkWidth(row);
    return taken;
  };
}

/** For passing over a table that is not read. */
function isRecordOfSomething(row: Row): boolean {
  return hasFigure(row) && !isHeader(row) && !filledCells(row).some((text) => /as of/i.test(text));
}

/** Stops at a row that has a record's figures but no date that can be read. */
function checkUndated(table: OpenTable, row: Row, afterGap: boolean): void {
  const date =
    table.layout.kind === 'holdings' || table.layout.kind === 'securities' ? undefined : table.column('date');
  if (!date) return;
  const filled = filledCells(row);
  const text = cellText(row.cells[date.index]);
  const figures = row.cells.some((cell, at) => at !== date.index && isNumber(cellText(cell)));
  // A row of units or of field codes may stand between the header and the records.
  if (
    table.rows === 0 &&
    !/\d/.test(row.cells.join('')) &&
    !isCapitalTicker(wordsIn(row, table.column('symbol')) ?? '')
  )
    return;
  const dateLike = /^\d[\d./ :-]{3,}$/.test(text) && filled.length > 1;
  const fullRow =
    filled.length >= Math.min(3, table.layout.columns.length) && (figures || !afterGap) && text.length < 30;
  if (
    (!dateLike && !fullRow) ||
    (SUMMARY.test(filled[0]) && filled[0] === cellText(row.cells[0]) && !dateLike && date.index === 0)
  )
    return;
  if (!dateLike && (text.endsWith(':') || (!figures && !table.column('symbol')))) return;
  table.fail(
    row.line,
    text ? `${quote(text)} under ${quote(date.label)} is not a date.` : 'the date is missing.',
  );
}

/** A row of words over columns of figures heads another table, even if none of its words is known. */
function isUnknownHeader(table: OpenTable, row: Row, next: Row | undefined): boolean {
  const words = filledCells(row);
  const wide = words.length >= Math.min(3, table.layout.columns.length) && words.length > 1;
  return (
    wide &&
    words.every((word) => word.length < 40) &&
    !hasFigure(row) &&
    next !== undefined &&
    hasFigure(next) &&
    !words.some(isDate)
  );
}

/**
 * Hands a table's rows to its reader until the next header or the end. Gives the rows after its last record,
 * which are the next table's titles, and whether that table's header has no word that we know.
 */
export async function readBody(
  queue: RowQueue,
  table: OpenTable,
  start: TableStart,
  reader: TableReader | undefined,
): Promise<{ notes: Row[]; unknownHeader: boolean }> {
  const take = reader
    ? reader.accountsForRows
      ? reader.take
      : checkedTake(table, start, reader)
    : isRecordOfSomething;
  const inSections = start.header !== undefined && isSectionHeader(start.header);
  const subheaders = isSeriesKind(table.layout.kind) ? start.subheaders : [];
  const skipped: Row[] = [];
  let notes: Row[] = [];
  let afterGap = false;
  let ending: 'header' | 'unknown' | undefined;

  while (!ending && (await queue.fill(1))) {
    const { rows } = queue;
    let { at } = queue;
    for (; at < rows.length; at++) {
      const row = rows[at];
      const isBody =
        !inSections || (reader?.accountsForRows ? /^ *(data|total) *$/i : /^ *data *$/i).test(row.cells[1]);
      if (isBody && take(row)) {
        table.rows++;
        if (notes.length > 0)
          skipped.push(
            ...notes.splice(0).filter((note) => skipped.length < MAX_NOTES && isWorthTelling(note)),
          );
        afterGap = false;
      } else if (isBlankRow(row.cells)) afterGap = true;
      else if (!subheaders.includes(row)) {
        if (isNextHeader(start.header, row) || (afterGap && isDateHeader(row, rows[at + 1])))
          ending = 'header';
        else if (afterGap && table.rows > 0 && !inSections && isUnknownHeader(table, row, rows[at + 1]))
          ending = 'unknown';
        if (ending) break;
        if (reader) checkUndated(table, row, afterGap);
        notes = [...notes.slice(1 - MAX_NOTES), row];
      }
    }
    queue.at = at;
    const scan = inSections || ending || afterGap || notes.length > 0 ? undefined : reader?.scan;
    if (scan) await queue.stream((plain) => (table.rows += scan(plain)));
  }

  if (reader && !reader.accountsForRows && skipped.length > 0 && !inSections) {
    const lines = shortList(
      skipped.map((row) => `line ${row.line} ${quote(filledCells(row).join(' '))}`),
      3,
    );
    table.warn(`rows that are not records are left out: ${lines}.`);
  }
  return { notes, unknownHeader: ending === 'unknown' };
}
