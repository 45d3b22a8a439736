import { sum } from 'd3';
import type { TableKind } from '../../engine/data/dataset/importChoices';
import { cellText, isMissing } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { parseFigure } from '../cells/parseNumber';
import { isTicker } from '../cells/ticker';
import { meaningOf } from './meaningOf';
import type { Row } from './row';
import type { RowQueue } from './RowQueue';
import { stemOf, symbolInName } from './symbolInName';

const TOTAL = /^(sum|total)$/i;
const CALLED_SO = /holdings?|weights?|weightings?|allocations?|constituents/gi;

function figureIn(cell: string | undefined): number {
  const text = cellText(cell);
  if (isMissing(text)) return 0;
  const figure = parseFigure(text.replace('%', ''));
  return figure
    ? (figure.negative ? -1 : 1) * Number(`${figure.digits.replace(',', '.')}e${figure.exponent}`)
    : NaN;
}

function columnsOf({ cells }: Row, first: Row | undefined): { date: number; held: number[] } {
  const date = first?.cells.findIndex((cell) => isDate(cellText(cell))) ?? -1;
  const held = [...cells.keys()].filter(
    (index) => index !== date && cellText(cells[index]) !== '' && !TOTAL.test(cellText(cells[index])),
  );
  return { date, held };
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
  const { date, held } = columnsOf(header, sample.at(0));
  const names = header.cells.map(cellText);
  const tickers = held.filter((index) => isTicker(names[index]) && !meaningOf(names[index]));
  if (tickers.length < 2 || tickers.length < 0.7 * held.length || (chosen ?? 'holdings') !== 'holdings')
    return undefined;
  const rows = sample.filter(({ cells }) => isDate(cellText(cells[date])));
  const sums = rows.slice(0, 40).map(({ cells }) => sum(held, (index) => figureIn(cells[index])));
  const near = (whole: number, slack: number, least: number): boolean =>
    sums.length > 0 &&
    sums.filter((each) => Math.abs(each / whole - 1) <= slack).length >= least * sums.length;
  const isSaid = chosen !== undefined || file.split('/').slice(-2).join().search(CALLED_SO) >= 0;
  const hasSign =
    isSaid || names.some((name) => TOTAL.test(name)) || rows[0]?.cells.some((cell) => cell.includes('%'));
  return [100, 1].find((whole) =>
    hasSign
      ? near(whole, chosen ? 0.5 : 0.05, 0.6)
      : sums.length >= 10 && held.length >= 5 && near(whole, 0.003, 1),
  );
}

/** Turns such a table into a long one, with a row for each weight that is not 0. */
export async function* weightRows(
  header: Row,
  queue: RowQueue,
  file: string,
  whole: number,
): AsyncGenerator<Row[]> {
  const { date, held } = columnsOf(header, queue.rows[queue.at]);
  const called = stemOf(file)
    .replace(CALLED_SO, '')
    .replace(/[_\s-]+/g, ' ')
    .trim();
  const fund = symbolInName(called) ?? (called || 'Fund');
  yield [{ cells: ['Date', 'Fund', 'Ticker', whole === 100 ? 'Weight (%)' : 'Weight'], line: header.line }];
  while (await queue.fill(1)) {
    const { cells, line } = queue.rows[queue.at++];
    if (/^(total|sum|average|mean)?$/i.test(cellText(cells[date]))) continue;
    yield held
      .filter((index) => figureIn(cells[index]) !== 0)
      .map((index) => ({ cells: [cells[date], fund, header.cells[index], cells[index]], line }));
  }
}
