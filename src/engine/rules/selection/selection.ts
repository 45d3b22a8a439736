import * as v from 'valibot';
import type { RuleKind } from '../ruleKind';
import type { SelectionKind } from './selectionKind';
import { always, alwaysEntries } from './always';
import { buffer, bufferEntries } from './buffer';
import { limits, limitsEntries } from './limits';
import { ranking, rankingEntries } from './ranking';

export const SelectionSchema = v.strictObject({
  ...rankingEntries,
  ...alwaysEntries,
  ...bufferEntries,
  ...limitsEntries,
});

export type Selection = v.InferOutput<typeof SelectionSchema>;

/** In the order in which they are described. */
export const SELECTION_STEPS = { always, ranking, buffer, limits };

export const selectionKinds = Object.values(SELECTION_STEPS) as SelectionKind<Selection>[];

function withCount(selection: Selection, places: number): Selection {
  const scale = (rank: number): number => Math.ceil((rank * places) / selection.count);
  return selectionKinds.reduce((moved, kind) => ({ ...moved, ...kind.scaled?.(selection, scale) }), {
    ...selection,
    count: places,
  });
}

/** The number of members belongs to all of the steps. */
export const wholeSelection: RuleKind<Selection> = {
  dials: (selection) => [
    {
      id: 'count',
      label: 'Number of stocks',
      unit: 'count',
      value: selection.count,
      scale: 'count',
      moveTo: (places) => withCount(selection, places),
    },
  ],
};
