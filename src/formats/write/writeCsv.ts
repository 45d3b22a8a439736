import type { Cell, Table } from '../../engine/Table';

// Apostrophes already there are matched too, so that the reader can always take exactly one off.
const FORMULA = /^'*\s*[=+\-@]|^'*[\t\r]/;
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

export function csvCell(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe, which our reader takes off. */
export function writeCsv(table: Table): string {
  return csvLine(table.columns) + table.rows.map(csvLine).join('');
}
