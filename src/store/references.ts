import { InputError } from '../engine/InputError';
import { heldIndexIds } from '../engine/model/model';
import { applyChanges, findRecord, TABLES, type AnyRecord, type Change, type Library } from './library';
import type { Records, TableName } from './records';
import { nounOf, titleOf } from './titles';

export interface Address {
  readonly table: TableName;
  readonly id: string;
}

/** One record's pointer at another. */
export interface Reference<R = AnyRecord> extends Address {
  /** The record as it goes on once the other is deleted. Without this, it is deleted too. */
  without?(record: R): R;
}

const REFERENCES: { readonly [T in TableName]?: (record: Records[T]) => Reference<Records[T]>[] } = {
  indices: ({ dataSetId, model, benchmark }) => [
    { table: 'dataSets', id: dataSetId },
    ...heldIndexIds(model?.holdings).map((id) => ({ table: 'indices' as const, id })),
    // No benchmark, and not the data set's own, which would take its place unannounced.
    ...heldIndexIds(benchmark).map((id) => ({
      table: 'indices' as const,
      id,
      without: (index: Records['indices']) => ({ ...index, benchmark: [] }),
    })),
  ],
  scenarios: ({ indexId }) => [{ table: 'indices', id: indexId }],
  portfolios({ dataSetId, target }) {
    // The whole target goes: one that lacked a part would sell that part for cash.
    const without = (portfolio: Records['portfolios']): Records['portfolios'] => ({
      ...portfolio,
      target: [],
    });
    const references = target.flatMap((part): Reference<Records['portfolios']>[] => {
      if (part.kind === 'index') return [{ table: 'indices', id: part.indexId, without }];
      return part.kind === 'scenario' ? [{ table: 'scenarios', id: part.scenarioId, without }] : [];
    });
    if (dataSetId === undefined) return references;
    return [
      ...references,
      { table: 'dataSets', id: dataSetId, without: (portfolio) => ({ ...portfolio, dataSetId: undefined }) },
    ];
  },
};

export function referencesOf(table: TableName, record: AnyRecord): Reference[] {
  return (REFERENCES[table] as ((record: AnyRecord) => Reference[]) | undefined)?.(record) ?? [];
}

export interface LooseEnd {
  readonly table: TableName;
  readonly record: AnyRecord;
  readonly to: Reference;
}

/** The references that point at nothing. */
export function looseEnds(library: Library): LooseEnd[] {
  const present = new Set(TABLES.flatMap((table) => library[table].map(({ id }) => `${table}/${id}`)));
  return TABLES.flatMap((table) =>
    library[table].flatMap((record) =>
      referencesOf(table, record)
        .filter((to) => !present.has(`${to.table}/${to.id}`))
        .map((to) => ({ table, record, to })),
    ),
  );
}

/** Those that are new in `after`. Version 1 could store some, which must not stand in the way of other work. */
export function newLooseEnds(before: Library, after: Library): LooseEnd[] {
  const keyOf = ({ table, record, to }: LooseEnd): string => [table, record.id, to.table, to.id].join('/');
  const known = new Set(looseEnds(before).map(keyOf));
  return looseEnds(after).filter((end) => !known.has(keyOf(end)));
}

/** Throws if the changes would leave a record pointing at nothing, other than one that `excused` writes. */
export function checkReferences(
  library: Library,
  changes: readonly Change[],
  excused: readonly Change[] = [],
): void {
  const end = newLooseEnds(library, applyChanges(library, changes)).find(
    ({ table, record }) => !excused.some((change) => change.table === table && change.id === record.id),
  );
  if (!end) return;
  const needed = findRecord(library, end.to.table, end.to.id);
  const lack = needed ? titleOf(end.to.table, needed) : `a deleted ${nounOf(end.to.table)}`;
  throw new InputError(`${titleOf(end.table, end.record, true)} needs ${lack}. Nothing was changed.`);
}

/** The changes, and those that follow from them: whatever is left pointing at nothing lets go, or goes too. */
export function withConsequences(library: Library, changes: readonly Change[]): Change[] {
  const [end] = newLooseEnds(library, applyChanges(library, changes));
  if (!end) return [...changes];
  const { table, record, to } = end;
  const { id } = record;
  const earlier = changes.find((change) => change.table === table && change.id === id);
  const change = earlier ?? { table, id, before: record, incidental: true };
  const others = changes.filter((other) => other !== earlier);
  return withConsequences(library, [...others, { ...change, after: to.without?.(record) }]);
}

/** Deletes a record with those that mean nothing without it. A client's portfolio always stays. */
export function removal(library: Library, table: TableName, id: string): Change[] {
  return withConsequences(library, [{ table, id, before: findRecord(library, table, id) }]);
}
