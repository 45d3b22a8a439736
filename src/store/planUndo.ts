import { InputError } from '../engine/InputError';
import { applyChanges, findRecord, sameRecord, type AnyRecord, type Change, type Library } from './library';
import { merge, startOf } from './merge';
import { nounOf, titleOf } from './titles';
import { newLooseEnds, withConsequences, type Address } from './references';

export interface UndoPlan {
  /** Those marked `incidental` with no `before` are deleted records that the others need. */
  readonly changes: readonly Change[];
  /** The changes that give up work done since. */
  readonly losses: readonly Change[];
}

/** A record as it was when it was deleted, if the history still has it. */
export type LastKnown = (address: Address) => Promise<AnyRecord | undefined>;

const NAMES = ['name', 'book.name'];

/** Takes back one change and leaves later ones be. `overrides` if that cannot be done. */
function reverse(done: Change, now: AnyRecord | undefined): { after?: AnyRecord; overrides?: boolean } {
  const { table, after: base } = done;
  const mine = startOf(done);
  if (!base) return { after: now ?? mine };
  if (!now) return {};
  if (!mine) return { after: undefined, overrides: !sameRecord(now, base) };
  const versions = { base, mine, theirs: now };
  const { record, clashes } = merge(table, versions);
  if (clashes.length === 0 || done.incidental) return { after: record };
  // A later name does not stand in the way, unless the name is all that there is to take back.
  const onlyName = clashes.every((field) => NAMES.includes(field));
  if (onlyName && !sameRecord(record, now)) return { after: record };
  return {
    after: merge(table, versions, (field) => onlyName || !NAMES.includes(field)).record,
    overrides: true,
  };
}

async function withNeeds(library: Library, changes: Change[], lastKnown: LastKnown): Promise<Change[]> {
  const isChanged = ({ table, id }: Address): boolean =>
    changes.some((change) => change.table === table && change.id === id);
  for (const { table, record, to } of newLooseEnds(library, applyChanges(library, changes))) {
    if (isChanged(to)) continue;
    const after = await lastKnown(to);
    if (after)
      return withNeeds(
        library,
        [...changes, { table: to.table, id: to.id, after, incidental: true }],
        lastKnown,
      );
    if (to.without) continue;
    throw new InputError(
      `${titleOf(table, record, true)} cannot come back, as its ${nounOf(to.table)} is no longer stored. Restore a backup instead.`,
    );
  }
  return changes;
}

/** What it takes to undo some changes, however much has happened since. */
export async function planUndo(
  library: Library,
  done: readonly Change[],
  lastKnown: LastKnown,
): Promise<UndoPlan> {
  const [{ table, id, before, after }] = done;
  if (done.length === 1 && before && after && !findRecord(library, table, id))
    throw new InputError(`${titleOf(table, after, true)} has been deleted since. Bring it back first.`);
  const overriding = new Set<string>();
  const reversed = done.flatMap((change): Change[] => {
    const { table, id } = change;
    const before = findRecord(library, table, id);
    const { after, overrides } = reverse(change, before);
    if (overrides) overriding.add(`${table}/${id}`);
    return sameRecord(before, after) ? [] : [{ table, id, before, after }];
  });
  const changes = withConsequences(library, await withNeeds(library, reversed, lastKnown)).filter(
    ({ before, after }) => !sameRecord(before, after),
  );
  const losses = changes.filter(
    ({ table, id, before, incidental }) => (incidental && before) || overriding.has(`${table}/${id}`),
  );
  return { changes, losses };
}
