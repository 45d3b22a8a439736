import { readTables } from '../readers/readTables';
import type { ReadOptions } from '../reading';
import { placeOf } from '../tables/describeTable';
import type { Sheet } from '../tables/row';
import { RowQueue } from '../tables/RowQueue';
import { hasFactors, readFactorRows } from './factorFile';
import type { FileResult } from './fileFormat';

/** Hands rows that are already cells to the table readers, a sheet at a time. */
export async function readSheets(
  sheets: readonly Sheet[],
  options: ReadOptions,
  result: FileResult,
): Promise<void> {
  const { file, tables, warnings } = result;
  for (const { name, rows } of sheets) {
    if (!result.document && hasFactors(file, rows)) {
      await readFactorRows(rows, result);
      continue;
    }
    const before = tables.length;
    await readTables({ file, sheet: name }, new RowQueue([rows]), options, tables);
    if (tables.length === before && rows.length > 0)
      warnings.push(`${placeOf({ file, sheet: name })} is left out: it has no table.`);
  }
}
