import type { Table } from '../../../engine/Table';
import { download } from './download';
import type { MenuItem } from './menuItem';

const FILE_TYPES = ['csv', 'xlsx'] as const;

type TableWriter = (
  table: Table,
  type: (typeof FILE_TYPES)[number],
) => Promise<Parameters<typeof download>[1]>;

let write: TableWriter;

/** Files are written in the worker, which the kit does not know. The app hands it over at start. */
export function writeTablesWith(writer: TableWriter): void {
  write = writer;
}

/** Menu items that save a table as CSV or XLSX. */
export function saveTableItems(table: () => Table | Promise<Table>, verb = 'Save'): MenuItem[] {
  return FILE_TYPES.map((type) => ({
    label: `${verb} as ${type.toUpperCase()}`,
    async onselect(): Promise<void> {
      const saved = await table();
      download(`${saved.name}.${type}`, await write(saved, type));
    },
  }));
}
