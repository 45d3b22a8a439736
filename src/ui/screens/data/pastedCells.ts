import { InputError } from '../../../engine/InputError';
import type { Column } from '../../kit/controls/column';
import { plural } from '../../kit/format/number';

export interface PastedCell<Row> {
  readonly row: Row;
  readonly key: string;
  readonly text: string;
}

/** Lays pasted cells over a grid, from the rows and columns given on. Throws if they run off it. */
export function pastedCells<Row>(
  cells: string[][],
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): PastedCell<Row>[] {
  const editable = columns.filter((column) => column.edit);
  const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0);
  if (cells.length > rows.length || width > editable.length) {
    throw new InputError(
      `${plural(cells.length, 'row')} of ${plural(width, 'cell')} do not fit from here, so nothing was pasted. To add rows, import them with their headers.`,
    );
  }
  return cells.flatMap((texts, at) =>
    texts.map((text, place) => ({ row: rows[at], key: editable[place].key, text })),
  );
}
