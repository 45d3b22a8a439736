import { isCapitalTicker, isTicker } from '../cells/ticker';
import { isNumber } from '../cells/parseNumber';
import { filledCells } from './findTable';
import { meaningOf } from './meaningOf';
import type { Row } from './row';

/** Rows that are only tickers, or tickers with a figure each, one to a row. Undefined for anything else. */
export function tickerList(rows: readonly Row[]): Row[] | undefined {
  const lines = rows
    .map((row) => ({
      line: row.line,
      cells: filledCells(row).flatMap((cell) =>
        isCapitalTicker(cell) && / (US|Equity)$/.test(cell) ? cell : cell.split(/[\s,;]+/),
      ),
    }))
    .filter(({ cells }) => cells.length > 0 && !cells[0].startsWith('#'));
  const headed = lines.length > 1 && meaningOf(lines[0].cells.join(' '))?.role === 'symbol';
  const body = lines.slice(headed ? 1 : 0);
  const words = body.flatMap(({ cells, line }) =>
    cells.filter(Boolean).map((cell) => ({ cells: [cell], line })),
  );
  const isCode = (text: string): boolean =>
    isTicker(text) && (isCapitalTicker(text) || (text === text.toLowerCase() && text.length <= 6));
  if (words.length > 0 && words.every(({ cells }) => isCode(cells[0]))) return words;

  const pairs = rows
    .map((row) => ({ line: row.line, cells: filledCells(row) }))
    .filter(({ cells }) => cells.length > 0);
  const split = pairs.map(({ cells, line }) => ({
    line,
    cells: cells.length === 1 ? cells[0].split(/\s+/) : cells,
  }));
  return split.length > 0 &&
    split.every(({ cells }) => cells.length === 2 && isCode(cells[0]) && isNumber(cells[1]))
    ? split
    : undefined;
}
