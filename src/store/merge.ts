import { InputError } from '../engine/InputError';
import { findRecord, sameRecord, type AnyRecord, type Change, type Library } from './library';
import type { TableName } from './records';
import { titleOf } from './titles';

/** Fields whose own fields are independent of each other. Any other is taken whole. */
const OPENED = ['book', 'rules', 'notes', 'withholding', 'meeting'];

const ACCOUNT = ['holdings', 'cash', 'asOf', 'history', 'settledActions', 'realised'];

/** Fields that are right only together: two edits within one group clash. Each group goes by its first. */
const TOGETHER: Partial<Record<TableName, readonly (readonly string[])[]>> = {
  dataSets: [['parts', 'coverage', 'notes.imports', 'notes.assumptions']],
  portfolios: [ACCOUNT, ['target', 'dataSetId']],
};

/** An edit met another, made since it began, of the same field. */
export class ConflictError extends InputError {
  constructor(table: TableName, record: AnyRecord, fate = 'changed') {
    super(
      `${titleOf(table, record, true)} has been ${fate} since, here or in another tab. That change was kept, and this one was not made.`,
    );
  }
}

function fieldsOf(record: AnyRecord): Map<string, unknown> {
  return new Map(
    Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
      OPENED.includes(key)
        ? Object.entries(value ?? {}).map(([inner, item]) => [`${key}.${inner}`, item])
        : [[key, value]],
    ),
  );
}

function differing(a: AnyRecord, b: AnyRecord): string[] {
  const [first, second] = [fieldsOf(a), fieldsOf(b)];
  return [...new Set([...first.keys(), ...second.keys()])].filter(
    (path) => JSON.stringify(first.get(path)) !== JSON.stringify(second.get(path)),
  );
}

function groupOf(table: TableName, path: string): readonly string[] {
  return TOGETHER[table]?.find((group) => group.includes(path)) ?? [path];
}

/** The fields in which two versions differ, such as `name` or `book.weighting`. */
export function changedFields(table: TableName, a: AnyRecord, b: AnyRecord): string[] {
  return [...new Set(differing(a, b).map((path) => groupOf(table, path)[0]))];
}

function withField(fields: object, [key, ...rest]: string[], value: unknown): object {
  const item = rest.length > 0 ? withField(Reflect.get(fields, key) ?? {}, rest, value) : value;
  return Object.fromEntries(Object.entries({ ...fields, [key]: item }).filter(([, v]) => v !== undefined));
}

/** One side corrected only the holdings and the other only the cash, so neither rests on what the other changed. */
function correctedApart(base: AnyRecord, mine: AnyRecord, theirs: AnyRecord): string | undefined {
  const apart = differing(mine, theirs).filter((path) => ACCOUNT.includes(path));
  const [own, other] = [mine, theirs].map((side) =>
    differing(base, side).filter((path) => apart.includes(path)),
  );
  return [...own, ...other].sort().join() === 'cash,holdings' && own.length === 1 ? own[0] : undefined;
}

export interface Merged<R> {
  readonly record: R;
  /** The fields that both changed, each in its own way. */
  readonly clashes: readonly string[];
}

/** Makes the edit from `base` to `mine` on `theirs`. Where the two clash, `theirs` stays unless `mineWins`. */
export function merge<R extends AnyRecord>(
  table: TableName,
  { base, mine, theirs }: { base: R; mine: R; theirs: R },
  mineWins: (field: string) => boolean = () => false,
): Merged<R> {
  if (sameRecord(base, theirs)) return { record: mine, clashes: [] };
  const apart = changedFields(table, mine, theirs);
  const edited = changedFields(table, base, mine).filter((field) => apart.includes(field));
  const alone = table === 'portfolios' ? correctedApart(base, mine, theirs) : undefined;
  const clashes = changedFields(table, base, theirs).filter(
    (field) => edited.includes(field) && !(alone && field === ACCOUNT[0]),
  );
  const values = fieldsOf(mine);
  const record = edited
    .filter((field) => !clashes.includes(field) || mineWins(field))
    .flatMap((field) => (alone && field === ACCOUNT[0] ? alone : groupOf(table, field)))
    .reduce<object>((fields, path) => withField(fields, path.split('.'), values.get(path)), theirs);
  return { record: record as R, clashes };
}

/** What a change started from. Until the first setting is made there is no record of them, which is as an empty one. */
export function startOf({ table, before }: Change): AnyRecord | undefined {
  return before ?? (table === 'settings' ? { id: 'settings' } : undefined);
}

function rebased(change: Change, stored: AnyRecord | undefined): Change {
  const { table, before, after } = change;
  if (!stored) {
    if (before && after) throw new ConflictError(table, before, 'deleted');
    return { ...change, before: undefined };
  }
  if (sameRecord(stored, before) || sameRecord(stored, after)) return { ...change, before: stored };
  const base = startOf(change);
  const merged = base && after && merge(table, { base, mine: after, theirs: stored });
  if (!merged || merged.clashes.length > 0) throw new ConflictError(table, stored);
  return { ...change, before: stored, after: merged.record };
}

/** The changes as they apply to the records as they now stand. Throws if one would undo an edit that it has not seen. */
export function rebase(library: Library, changes: readonly Change[]): Change[] {
  return changes
    .map((change) => rebased(change, findRecord(library, change.table, change.id)))
    .filter(({ before, after }) => !sameRecord(before, after));
}
