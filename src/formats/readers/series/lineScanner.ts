import { plainNumber } from '../../cells/parseNumber';
import type { DateColumn } from '../../tables/DateColumn';
import type { PlainLines, Row } from '../../tables/row';
import type { Gathered, SeriesColumns } from './SeriesColumns';

export interface ScanPlan {
  readonly width: number;
  readonly columns: SeriesColumns;
  readonly dates: DateColumn;
  /** The column of tickers, or -1. */
  readonly key: number;
  /** Undefined for a ticker that has not been seen yet. */
  seriesOf(cell: string): Gathered | undefined;
  take(row: Row): boolean;
}

const LINE_END = 10;

function isCell(text: string, start: number, end: number, cell: string): boolean {
  if (end - start !== cell.length) return false;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) !== cell.charCodeAt(at - start)) return false;
  return true;
}

/**
 * Reads the ordinary rows of a long table straight from the text, with no string or array for each cell.
 * A row with anything else in it (a dividend, a blank, a new ticker, a currency sign) goes to `take`.
 */
export function lineScanner({
  width,
  columns,
  dates,
  key,
  seriesOf,
  take,
}: ScanPlan): (plain: PlainLines) => number {
  const { figures, quiet, currency } = columns;
  const date = columns.date.index;
  /** Cell `n` runs from `starts[n]` up to `starts[n + 1] - 1`. */
  const starts = new Int32Array(width + 2);
  const values = new Float64Array(figures.length);
  let tickerCell = '';
  let latest: Gathered | undefined;

  function seriesIn(text: string): Gathered | undefined {
    if (latest && (key < 0 || isCell(text, starts[key], starts[key + 1] - 1, tickerCell))) return latest;
    tickerCell = key < 0 ? '' : text.slice(starts[key], starts[key + 1] - 1);
    return (latest = seriesOf(tickerCell));
  }

  function readOrdinary(text: string, line: number): boolean {
    const series = seriesIn(text);
    if (!series || series.figures.length === 0) return false;
    for (let at = 0; at < quiet.length; at++) {
      const { index, cell } = quiet[at];
      if (!isCell(text, starts[index], starts[index + 1] - 1, cell)) return false;
    }
    if (
      currency &&
      !isCell(text, starts[currency.index], starts[currency.index + 1] - 1, series.currency ?? '')
    )
      return false;
    for (let slot = 0; slot < figures.length; slot++) {
      const { index, markCode, isScaled } = figures[slot];
      const start = starts[index];
      const end = starts[index + 1] - 1;
      values[slot] = plainNumber(text, start, end, markCode);
      if (isScaled || (Number.isNaN(values[slot]) && end > start)) return false;
    }
    const day = values[0] > 0 ? dates.codeAt(text, starts[date], starts[date + 1] - 1, line) : undefined;
    if (day === undefined) return false;
    const at = series.figures.append(day, line);
    for (let slot = 0; slot < figures.length; slot++) series.figures.columns[slot][at] = values[slot];
    return true;
  }

  return (plain) => {
    const { text, separator, line: first } = plain;
    const gap = separator.charCodeAt(0);
    let { at, line } = plain;
    if (key < 0) seriesOf('')?.figures.reserve(plain.endLine - line);
    for (; at < text.length; line++) {
      let cells = 1;
      let end = (starts[0] = at);
      for (let code = text.charCodeAt(end); code !== LINE_END; code = text.charCodeAt(++end)) {
        if (code === gap && cells <= width) starts[cells++] = end + 1;
      }
      if (cells === width) starts[width] = end + 1;
      else if (cells < width || starts[width] !== end) break;
      if (!readOrdinary(text, line) && !take({ cells: text.slice(at, end).split(separator), line })) break;
      at = end + 1;
    }
    [plain.at, plain.line] = [at, line];
    return line - first;
  };
}
