import { sum } from 'd3';
import type { TableKind } from '../../engine/data/dataset/importChoices';
import { cellText, isBlankRow, isMissing } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { parseFigure } from '../cells/parseNumber';
import { isCapitalTicker } from '../cells/ticker';
import { meaningOf } from './meaningOf';
import type { Row } from './row';
import type { RowQueue } from './RowQueue';
import { stemOf, symbolInName } from './symbolInName';

const TOTAL = /^(sum|total)$/i;
const CALLED_SO = /holdings?|weights?|weightings?|allocations?|constituents/gi;

function figureIn(cell: string | undefined): number {
  const text = cellText(cell);
  return isMissing(text)
    ? 0
    : (text.startsWith('-') ? -1 : 1) *
        parseFloat(parseFigure(text)?.digits.replace(',', '.').replace('-', '') ?? '');
}

function heldColumns({ cells }: Row): number[] {
  return [...cells.keys()].filter(
    (index) => index > 0 && cellText(cells[index]) !== '' && !TOTAL.test(cellText(cells[index])),
  );
}

/**
 * What each row comes to, 100 or 1, if a table of dates by tickers has a fund's weights and not closes. A few
 * closes may sum to 100 by chance, so it takes a second sign.
 */
export function wholeOfWeights(
  header: Row,
  sample: readonly Row[],
  file: string,
  chosen?: TableKind,
): number | undefined {
  const held = heldColumns(header);
  const names = header.cells.map(cellText);
  const tickers = held.filter((index) => isCapitalTicker(names[index]) && !meaningOf(names[index]));
  if (tickers.length < 2 || tickers.length < 0.7 * held.length || (chosen ?? 'holdings') !== 'holdings')
    return undefined;
  const rows = sample.filter(({ cells }) => isDate(cellText(cells[0])));
  const sums = rows.slice(0, 40).map(({ cells }) => sum(held, (index) => figureIn(cells[index])));
  const near = (whole: number, slack: number): boolean =>
    sums.length > 0 && sums.filter((each) => Math.abs(each / whole - 1) <= slack).length >= 0.9 * sums.length;
  const isSaid = chosen !== undefined || file.split('/').slice(-2).join().search(CALLED_SO) >= 0;
  const hasSign =
    isSaid || names.some((name) => TOTAL.test(name)) || rows[0]?.cells.some((cell) => cell.includes('%'));
  return [100, 1].find((whole) =>
    hasSign ? near(whole, chosen ? 0.5 : 0.05) : sums.length >= 10 && held.length >= 5 && near(whole, 0.003),
  );
}

/** Turns such a table into a long one, with a row for each weight that is not 0. */
export async function* weightRows(
  header: Row,
  queue: RowQueue,
  file: string,
  whole: number,
): AsyncGenerator<Row[]> {
  const held = heldColumns(header);
  const called = stemOf(file)
    .replace(CALLED_SO, '')
    .replace(/[_\s-]+/g, ' ')
    .trim();
  const fund = symbolInName(called) ?? (called || 'Fund');
  yield [{ cells: ['Date', 'Fund', 'Ticker', whole === 100 ? 'Weight (%)' : 'Weight'], line: header.line }];
  while (await queue.fill(1)) {
    const { cells, line } = queue.rows[queue.at++];
    if (isBlankRow(cells.slice(1))) continue;
    yield held
      .filter((index) => figureIn(cells[index]) !== 0)
      .map((index) => ({ cells: [cells[0], fund, header.cells[index], cells[index]], line }));
  }
}
