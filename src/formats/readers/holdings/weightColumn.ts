import { cellText } from '../../cells/cellText';
import type { Column } from '../../tables/column';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';

/** Reads weights as fractions, whether the file has fractions or per cents. "<0.01%" is no figure. */
export function weightColumn(
  table: OpenTable,
  column: Column,
  rows: readonly Row[],
): (row: Row) => number | undefined {
  const isFigure = (row: Row): boolean => !cellText(row.cells[column.index]).startsWith('<');
  const asWritten = new NumberColumn(table, column, 0);
  const bare = rows.filter((row) => isFigure(row) && !row.cells[column.index]?.includes('%'));
  const values = bare.map((row) => asWritten.value(row)).filter((value) => !Number.isNaN(value));
  const sum = values.reduce((total, value) => total + value, 0);

  // A workbook holds a cell that shows 7% as 0.07, whatever its header says.
  const whole = bare.length === rows.length && Math.abs(sum - 1) < 0.03;
  const marked = /%|percent|pct/i.test(column.header) || bare.length < rows.length;
  const inPercent = !whole && (marked || sum > 5 || values.some((value) => value > 1.5));
  if (inPercent && !marked && sum < 50) {
    table.warn(`its weights add up to ${Number(sum.toPrecision(6))}, and are read as per cents.`);
  }
  const weights = new NumberColumn(table, column, inPercent ? -2 : 0);
  return (row) => {
    const text = isFigure(row) ? weights.text(row) : undefined;
    return text === undefined ? undefined : Number(text);
  };
}
