import writeXlsxFile, { type Cell as SheetCell } from 'write-excel-file/universal';
import { InputError } from '../../engine/InputError';
import type { Cell, Table } from '../../engine/Table';

const MAX_ROWS = 1_048_575;
const MAX_SHEET_NAME = 31;

function sheetCell(cell: Cell): SheetCell {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { type: Number, value: cell } : null;
  return cell ? { type: String, value: cell } : null;
}

function sheetName(name: string, taken: Set<string>): string {
  const base = name.replace(/[[\]/\\:*?']/g, ' ').trim() || 'Sheet';
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` ${copy}` : '';
    const candidate = base.slice(0, MAX_SHEET_NAME - suffix.length) + suffix;
    if (taken.has(candidate.toLowerCase())) continue;
    taken.add(candidate.toLowerCase());
    return candidate;
  }
}

function columnWidth(table: Table, column: number): number {
  const lengths = table.rows.slice(0, 200).map((row) => String(row[column] ?? '').length);
  return Math.min(60, Math.max(8, table.columns[column].length, ...lengths) + 2);
}

/** A workbook with a sheet for each table. Text is stored as text, so none of it can run as a formula. */
export async function writeXlsx(tables: readonly Table[]): Promise<Blob> {
  const taken = new Set<string>();
  const sheets = tables.map((table) => {
    if (table.rows.length > MAX_ROWS) {
      throw new InputError(`"${table.name}" has more rows than a workbook's sheet can hold. Save it as CSV.`);
    }
    const header = table.columns.map((value): SheetCell => ({ type: String, value, fontWeight: 'bold' }));
    return {
      sheet: sheetName(table.name, taken),
      data: [header, ...table.rows.map((row) => row.map(sheetCell))],
      columns: table.columns.map((_, column) => ({ width: columnWidth(table, column) })),
      stickyRowsCount: 1,
    };
  });
  return writeXlsxFile(sheets).toBlob();
}
