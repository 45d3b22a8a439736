import { cellText, isBlankRow, isMissing } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { isNumber } from '../cells/parseNumber';
import { isCapitalTicker, isTicker } from '../cells/ticker';
import { meaningOf } from './meaningOf';
import type { Row } from './row';

/** Where a table starts among some rows. */
export interface TableStart {
  /** The rows above the header that are not blank: titles, notes, or a row of tickers. */
  readonly titles: readonly Row[];
  /** Absent where the figures have no header. */
  readonly header?: Row;
  /** The rows of words between `header` and the first dated row. In a table of prices they are header rows too. */
  readonly subheaders: readonly Row[];
  /** The position of the first row after the header. */
  readonly body: number;
}

const MAX_HEADER_ROWS = 6;
const STATISTICS_ROWS = 15;

export function filledCells(row: Row): string[] {
  return row.cells.map(cellText).filter(Boolean);
}

function isFigure(text: string): boolean {
  return isNumber(text) || isDate(text);
}

export function hasFigure(row: Row): boolean {
  return row.cells.some((cell) => isFigure(cellText(cell)));
}

function knownWords(cells: readonly string[]): number {
  return cells.filter((cell) => meaningOf(cell) !== undefined).length;
}

/** A statement in sections, as Interactive Brokers writes it, marks its own header rows. */
export function isSectionHeader({ cells }: Row): boolean {
  return cells.length > 3 && /^ *header *$/i.test(cells[1]);
}

/** "Ticker, LOW, LOW, COST, COST" heads columns, though its tickers are words that headers use too. */
function isTickerRow(row: Row): boolean {
  const [label, ...rest] = filledCells(row);
  return (
    meaningOf(label ?? '')?.role === 'symbol' && new Set(rest).size < rest.length && rest.every(isTicker)
  );
}

function isSectionData({ cells }: Row): boolean {
  return cells.length > 3 && /^ *data *$/i.test(cells[1]) && cells[0].length > 5 && !meaningOf(cells[0]);
}

function namesDate(row: Row): boolean {
  return row.cells.some((cell) => meaningOf(cell)?.role === 'date');
}

export function isHeader(row: Row): boolean {
  if (/^\d{4}-\d\d-/.test(row.cells[0])) return false;
  if (isSectionHeader(row)) return true;
  if (isTickerRow(row) || isSectionData(row)) return false;
  const filled = filledCells(row);
  if (filled.length < 2 || filled[0].endsWith(':')) return false;
  const roles = filled.flatMap((cell) => meaningOf(cell)?.role ?? []);
  if (roles.length === 0) return false;
  const figures = filled.filter(isFigure).length;
  // Tokyo and Hong Kong tickers are numbers, so a wide table's header may have some.
  if (meaningOf(filled[0])?.role === 'date')
    return !filled.some(isDate) && (figures === 0 || filled.length > 2);
  if (figures > 0) return figures < roles.length / 2 && !filled.some(isDate);
  const keyed =
    roles.includes('symbol') && (roles.includes('date') || meaningOf(filled[0])?.role === 'symbol');
  return roles.length >= 2 && (keyed || roles.length >= 4 || roles.length > 0.4 * filled.length);
}

/** Whether a row within a table heads another. "DAY, Dayforce Inc" does not, since DAY stands under the tickers' header. */
export function isNextHeader(header: Row | undefined, row: Row): boolean {
  if (!isHeader(row)) return false;
  const ticker = header?.cells.findIndex((cell) => meaningOf(cell)?.role === 'symbol') ?? -1;
  if (ticker < 0 || row.cells.length < (header?.cells.length ?? 0) || isSectionHeader(row)) return true;
  const others = filledCells({ ...row, cells: row.cells.toSpliced(ticker, 1) });
  const isRecord = isCapitalTicker(cellText(row.cells[ticker])) && knownWords(others) <= others.length / 3;
  return !isRecord || others.every(isCapitalTicker);
}

/** Dates along the top, with a security on each row below. */
export function isDateHeader(row: Row, next: Row | undefined): boolean {
  const cells = row.cells.map(cellText);
  const first = cells.findIndex(isDate);
  const rest = cells.slice(first).filter(Boolean);
  const below = cellText(next?.cells[first]);
  const labelsOnly = cells.slice(0, first).every((cell) => !isNumber(cell));
  const figuresBelow =
    next !== undefined && hasFigure(next) && !isDate(below) && (isNumber(below) || isMissing(below));
  return first > 0 && rest.length > 1 && labelsOnly && figuresBelow && rest.every(isDate);
}

function isDatedRow(row: Row | undefined): boolean {
  const filled = row ? filledCells(row) : [];
  const dated = filled.slice(0, 12).findIndex(isDate);
  return (
    dated >= 0 &&
    row !== undefined &&
    (filled.some((cell, at) => at !== dated && isNumber(cell)) || dated === 0) &&
    row.cells.length > 1
  );
}

/** A header whose words are broken over two rows, as "Market" above "Value". */
function joined(upper: Row, lower: Row): Row {
  const length = Math.max(upper.cells.length, lower.cells.length);
  const cells = Array.from({ length }, (_, at) =>
    `${cellText(upper.cells[at])} ${cellText(lower.cells[at])}`.trim(),
  );
  return { cells, line: upper.line };
}

function startAtHeader(rows: readonly Row[], filled: readonly number[], at: number): TableStart {
  const rowAt = (position: number): Row | undefined => rows[filled[position]];
  const titles = filled.slice(0, at).map((index) => rows[index]);
  const [above, below] = [rowAt(at - 1), rowAt(at + 1)];
  const header = rows[filled[at]];
  const body = filled[at] + 1;
  if (isSectionHeader(header)) return { titles, header, subheaders: [], body };
  const known = knownWords(header.cells);
  if (
    below &&
    !hasFigure(below) &&
    knownWords(joined(header, below).cells) > Math.max(known, knownWords(below.cells))
  ) {
    return { titles, header: joined(header, below), subheaders: [], body: filled[at + 1] + 1 };
  }
  const repeats = new Set(filledCells(header)).size < filledCells(header).length;
  if (
    above &&
    filledCells(above).length > 1 &&
    knownWords(joined(above, header).cells) >= known + (repeats ? 0 : 2)
  ) {
    return { titles: titles.slice(0, -1), header: joined(above, header), subheaders: [], body };
  }
  const following = filled.slice(at + 1, at + 1 + MAX_HEADER_ROWS).map((index) => rows[index]);
  const words = following.findIndex(
    (row) => !isTickerRow(row) && (hasFigure(row) || row.cells[0].startsWith('#')),
  );
  const dated = isDatedRow(following[words]) || following.slice(0, Math.max(0, words)).some(namesDate);
  const subheaders = dated ? following.slice(0, words) : [];
  const anotherTable =
    known > 1 && subheaders.some((row) => isHeader(row) && namesDate(row) === namesDate(header));
  return { titles, header, subheaders: anotherTable ? [] : subheaders, body };
}

/** The first table at or after `from`. With `anyHeader`, the first row of several words is taken for its header. */
export function findTable(
  rows: readonly Row[],
  from: number,
  to: number,
  anyHeader: boolean,
): TableStart | undefined {
  const filled: number[] = [];
  let scanned = from;
  for (let at = 0; ; at++) {
    for (; scanned < to && filled.length < at + MAX_HEADER_ROWS + 3; scanned++) {
      if (!isBlankRow(rows[scanned].cells)) filled.push(scanned);
    }
    if (at >= filled.length) return undefined;
    const row = rows[filled[at]];
    const next: Row | undefined = rows[filled[at + 1]];
    if (isHeader(row)) {
      // "Account, Name" in a preamble is no header if a fuller one follows at once.
      const outdone =
        next && isHeader(next) && !isSectionHeader(row) && knownWords(next.cells) > knownWords(row.cells);
      if (!outdone) return startAtHeader(rows, filled, at);
    } else if (isDateHeader(row, next) || (anyHeader && filledCells(row).length > 1 && !hasFigure(row))) {
      return startAtHeader(rows, filled, at);
    } else if (isDatedRow(row) && (next ? isDatedRow(next) : at > 0) && filledCells(row).length > 1) {
      const above: Row | undefined = rows[filled[at - 1]];
      const labelled =
        above && !filledCells(above).some(isDate) && above.cells.slice(1).some((cell) => cellText(cell));
      if (labelled) return startAtHeader(rows, filled, at - 1);
      // Figures with no header may be only a box of statistics above the table itself.
      const headed = rows.slice(filled[at], Math.min(to, filled[at] + STATISTICS_ROWS)).some(isHeader);
      if (!headed)
        return { titles: filled.slice(0, at).map((index) => rows[index]), subheaders: [], body: filled[at] };
    }
  }
}
