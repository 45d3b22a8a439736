import * as v from 'valibot';
import type { RuleKind } from '../ruleKind';
import type { SelectionKind } from './selectionKind';
import { always, alwaysEntries } from './always';
import { buffer, bufferEntries } from './buffer';
import { limits, limitsEntries } from './limits';
import { ranking, rankingEntries } from './ranking';
import { swaps, swapsEntries } from './swaps';
import { fractionOf } from '../fields';

export const SelectionSchema = v.strictObject({
  ...rankingEntries,
  ...alwaysEntries,
  ...bufferEntries,
  ...swapsEntries,
  ...limitsEntries,
});

export type Selection = v.InferOutput<typeof SelectionSchema>;

/** In the order in which they are described. */
export const SELECTION_STEPS = { always, ranking, buffer, swaps, limits };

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
      ...(selection.countOf
        ? ({
            id: 'screen:share ranked',
            label: 'Share of those ranked',
            unit: 'fraction',
            scale: 'around',
          } as const)
        : ({
            id: 'count',
            label: selection.unit === 'issuer' ? 'Number of issuers' : 'Number of stocks',
            unit: 'count',
            scale: 'count',
          } as const)),
      value: selection.count,
      moveTo: (places) => withCount(selection, places),
    },
  ],
};

/** The selection with its fractions as counts and ranks, when so many are ranked. */
export function inCounts(selection: Selection, ranked: number): Selection {
  const { buffer: ranks, countOf } = selection;
  if (!countOf && !ranks?.of) return selection;
  const count = countOf ? fractionOf(selection.count, ranked) : selection.count;
  const rankAt = (share: number): number => fractionOf(share, ranks?.of === 'count' ? count : ranked);
  return {
    ...selection,
    count,
    countOf: undefined,
    buffer: ranks?.of
      ? { holdCount: ranks.holdCount, stay: rankAt(ranks.stay), enter: ranks.enter && rankAt(ranks.enter) }
      : ranks,
  };
}
