import type { Selected } from '../../../../workers/analytics/comparison';
import type { Query } from '../../kit/routing/href';

export const MOST_COMPARED = 8;

export const KIND_NAMES = {
  indices: 'Index',
  scenarios: 'Scenario',
  portfolios: 'Portfolio',
  benchmarks: 'Benchmark',
} as const satisfies Record<Selected['kind'], string>;

const KINDS = Object.keys(KIND_NAMES) as Selected['kind'][];

export function keyOf({ kind, id }: Selected): string {
  return `${kind}/${id}`;
}

/** Each kind is a key of the query, with its ids between commas. */
export function selectionIn(query: URLSearchParams): Selected[] {
  return KINDS.flatMap((kind) =>
    [...new Set(query.get(kind)?.split(','))]
      .filter(Boolean)
      .map((id) => ({ kind, id: id.replaceAll('%2C', ',') })),
  );
}

export function selectionQuery(picks: readonly Selected[]): Query {
  const idsOf = (kind: Selected['kind']): string[] =>
    picks.filter((pick) => pick.kind === kind).map(({ id }) => id.replaceAll(',', '%2C'));
  return Object.fromEntries(KINDS.map((kind) => [kind, idsOf(kind).join(',') || undefined]));
}

/** Equal names get a number, so that every line and row can be told apart. */
export function distinctNames(names: readonly string[]): string[] {
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length;
    return earlier > 0 ? `${name} (${earlier + 1})` : name;
  });
}
