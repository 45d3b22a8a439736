import type { Table } from '../../../engine/Table';
import { engine } from '../../app/engine';
import { download } from './download';
import type { MenuItem } from './menuItem';

const FILE_TYPES = ['csv', 'xlsx'] as const;

/** Menu items that save a table as CSV or XLSX. */
export function saveTableItems(table: () => Table | Promise<Table>, verb = 'Save'): MenuItem[] {
  return FILE_TYPES.map((type) => ({
    label: `${verb} as ${type.toUpperCase()}`,
    async onselect(): Promise<void> {
      const saved = await table();
      download(`${saved.name}.${type}`, await engine.tableFile(saved, type));
    },
  }));
}
