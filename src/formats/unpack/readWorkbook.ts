import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../engine/InputError';
import { checkLimit } from '../limits';
import { sheetNumber, type Sheet } from '../tables/row';
import { wholeOf } from './byteRanges';
import type { ZipEntry } from './zipEntries';

/** A sheet is read as a full rectangle, so one stray cell far away could fill the memory. */
function extentOf(xml: Uint8Array): number {
  let rows = 0;
  let columns = 0;
  for (const [, letters, row] of new TextDecoder().decode(xml).matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(row));
  }
  return rows * Math.max(columns, 1);
}

function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return sheetNumber(value);
  if (!(value instanceof Date)) return String(value);
  if (Number.isNaN(value.getTime())) return '#VALUE!';
  // Rounded, because midnight may be stored a hair early. A bare time may be a mangled split ratio.
  const stamp = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString();
  return value.getUTCFullYear() < 1900 ? stamp.slice(11, 16) : stamp.slice(0, 10);
}

export async function readWorkbook(file: string, entries: readonly ZipEntry[]): Promise<Sheet[]> {
  const parts: Record<string, Uint8Array> = {};
  let size = 0;
  let cells = 0;
  async function* counted(entry: ZipEntry): AsyncGenerator<Uint8Array> {
    checkLimit(file, 'workbookBytes', size + entry.size, 'for an unpacked workbook. Save it as CSV');
    for await (const block of entry.blocks()) {
      checkLimit(file, 'workbookBytes', (size += block.length), 'for an unpacked workbook. Save it as CSV');
      yield block;
    }
  }
  for (const entry of entries.filter(({ name }) => /\.(xml|rels)$/.test(name))) {
    parts[entry.name] = await wholeOf(counted(entry));
    if (entry.name.includes('worksheets/')) cells += extentOf(parts[entry.name]);
    checkLimit(file, 'workbookCells', cells, 'cells in a workbook. Save it as CSV');
  }
  // Handed over uncompressed: its size has been checked, and the library then starts no worker to inflate it.
  const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 })])).catch((error: unknown) => {
    throw new InputError(
      `${file}: the workbook is damaged (${error instanceof Error ? error.message : error}).`,
    );
  });
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.map((row, index) => ({ cells: row.map(cellText), line: index + 1 })),
  }));
}
