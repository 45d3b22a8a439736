import type { TrialResult } from '../../engine/scenario/runTrial';
import type { Column } from '../controls/column';
import { figuresIn } from './figures';

/** Columns for the figures of many runs, or for a rule's effect on them, and for their notes. */
export function trialColumns(
  rows: readonly TrialResult[],
  part: 'figures' | 'effect',
): Column<TrialResult>[] {
  const figures = figuresIn(rows.map((row) => row[part])).map(
    ({ key, label, definition, format, formatDifference }): Column<TrialResult> => ({
      key,
      label,
      definition,
      numeric: true,
      optional:
        key === 'largestSet' || (key === 'totalReturn' && rows.some((row) => row[part]?.cagr !== undefined)),
      value: (row) => row[part]?.[key],
      format: (row) => (part === 'figures' ? format : formatDifference)(row[part]?.[key]),
    }),
  );
  const notes: Column<TrialResult> = { key: 'note', label: 'Note', value: ({ note }) => note };
  return rows.some(({ note }) => note) ? [...figures, notes] : figures;
}
