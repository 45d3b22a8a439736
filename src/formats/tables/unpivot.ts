import { cellText, isBlankRow } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { isCapitalTicker } from '../cells/ticker';
import { holds } from './column';
import type { Row } from './row';
import type { RowQueue } from './RowQueue';

/** Turns a table with dates along the top into a long one, with a row for each cell. */
export async function* unpivot(header: Row, queue: RowQueue): AsyncGenerator<Row[]> {
  const dated = header.cells.flatMap((cell, index) => (isDate(cellText(cell)) ? index : []));
  const sample = queue.rows.slice(queue.at, queue.at + 10);
  const labels = Array.from({ length: dated[0] }, (_, index) => index);
  const ticker = labels.find((index) => holds(sample, index, isCapitalTicker)) ?? 0;
  yield [{ cells: ['Date', 'Ticker', 'Close'], line: header.line }];
  while (await queue.fill(1)) {
    const { cells, line } = queue.rows[queue.at++];
    if (isBlankRow(cells.slice(dated[0]))) continue;
    yield dated.map((index) => ({ cells: [header.cells[index], cells[ticker], cells[index] ?? ''], line }));
  }
}
