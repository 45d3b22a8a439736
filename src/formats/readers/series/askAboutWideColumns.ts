import { cellText, quote } from '../../cells/cellText';
import { shortList } from '../../../engine/text/lists';
import { parseFigure } from '../../cells/parseNumber';
import { isCapitalTicker, isTicker } from '../../cells/ticker';
import type { Column } from '../../tables/column';
import type { OpenTable } from '../../tables/OpenTable';

/** Three columns that stay close together on every row are more likely one security's open, high and low. */
function looksLikeBars({ sample }: OpenTable, columns: readonly Column[]): boolean {
  const rows = sample
    .slice(0, 30)
    .map(({ cells }) =>
      columns.map(({ index }) =>
        parseFloat(parseFigure(cellText(cells[index]))?.digits.replace(',', '.') ?? ''),
      ),
    );
  const together = (a: number, b: number): boolean =>
    rows.every((row) => !(Math.abs(row[a] / row[b] - 1) > 0.1));
  return columns.length <= 12 && columns.some((_, a) => columns.filter((_, b) => together(a, b)).length >= 3);
}

/** Headers that we do not know may be tickers, but may as well be another language's words for open and close. */
export function askAboutWideColumns(table: OpenTable): void {
  const columns = table.layout.columns.filter(
    ({ symbol, header, role }) => role === 'close' && symbol === header.toUpperCase(),
  );
  const words = columns.filter(({ header }) => !isCapitalTicker(header));
  const doubtful = words.length > columns.length / 2 && looksLikeBars(table, columns);
  const strange = doubtful ? words : words.filter(({ header }) => !isTicker(header));
  if (strange.length === 0) return;
  const labels = shortList(strange.map(({ label }) => quote(label)));
  table.ask(
    'columns',
    `Each column is read as the closes of a security, though ${labels} may not be tickers.`,
    doubtful,
  );
}
