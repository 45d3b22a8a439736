import type { ColumnRole } from '../../engine/data/dataset/importChoices';
import { cellText, isMissing } from '../cells/cellText';
import type { Row } from './row';

/** The rank of a role that was guessed from loose words or from the values. */
export const GUESSED = 500;

export interface Column {
  readonly index: number;
  /** Unique within the table. */
  readonly label: string;
  /** The words that say what it holds, without any ticker. */
  readonly header: string;
  readonly role: ColumnRole;
  /** How well `header` names the role: lower is better, -1 if the user chose it, Infinity if it is unknown. */
  readonly rank: number;
  /** Whose column it is, where securities stand side by side. */
  readonly symbol?: string;
}

/** A column's first few values. */
export function valuesOf(sample: readonly Row[], index: number, most = 12): string[] {
  const values: string[] = [];
  for (const row of sample) {
    const text = cellText(row.cells[index]);
    if (!isMissing(text) && values.push(text) >= most) break;
  }
  return values;
}

/** Whether most of a column's first values pass a test. An empty column does not. */
export function holds(sample: readonly Row[], index: number, test: (text: string) => boolean): boolean {
  const values = valuesOf(sample, index, 8);
  return values.filter(test).length > values.length / 2;
}
