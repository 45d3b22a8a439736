import type { Table } from '../../src/engine/Table';
import { writeCsv } from '../../src/formats/write/writeCsv';

// Without a byte order mark, Excel reads UTF-8 as the system's old code page.
const BYTE_ORDER_MARK = '\uFEFF';

export const fileHandlers = {
  /** A workbook with a sheet for each table. */
  async workbookFile(tables: readonly Table[]): Promise<Blob> {
    const { writeXlsx } = await import('../../src/formats/write/writeXlsx');
    return writeXlsx(tables);
  },

  async tableFile(table: Table, type: 'csv' | 'xlsx'): Promise<Blob> {
    if (type === 'xlsx') return fileHandlers.workbookFile([table]);
    const csv = writeCsv(table);
    return new Blob([/\P{ASCII}/u.test(csv) ? BYTE_ORDER_MARK : '', csv], { type: 'text/csv' });
  },
};
