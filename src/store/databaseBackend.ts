import { Dexie, type Transaction } from 'dexie';
import { checkCommit, type Backend, type Marks } from './backend';
import { changesBetween, TABLES, type AnyRecord, type Change, type Library } from './library';
import { MIGRATIONS, refuseNewer } from './migrations';
import type { Part } from './parts';

const DATABASE_NAME = 'indexwright';
const STORES = { ...Object.fromEntries(TABLES.map((table) => [table, 'id'])), parts: '', marks: '' };
const MARKS = 'marks';

/** Dexie numbers its IndexedDB versions in tens. */
const DEXIE_VERSION_STEP = 10;

async function readLibrary(transaction: Transaction): Promise<Library> {
  const tables = TABLES.map(async (table) => [table, await transaction.table(table).toArray()]);
  return Object.fromEntries(await Promise.all(tables));
}

async function write(transaction: Transaction, changes: readonly Change[]): Promise<void> {
  await Promise.all(
    changes.map(({ table, id, after }) =>
      after ? transaction.table(table).put(after) : transaction.table(table).delete(id),
    ),
  );
}

function checkVersion(native = 0): void {
  refuseNewer(Math.floor(native / DEXIE_VERSION_STEP), 'The work saved in this browser');
}

function declare(): Dexie {
  const db = new Dexie(DATABASE_NAME, { cache: 'disabled' });
  db.version(1).stores(STORES);
  MIGRATIONS.forEach((migrate, n) =>
    db.version(n + 2).upgrade(async (transaction) => {
      const library = await readLibrary(transaction);
      await write(transaction, changesBetween(library, migrate(library)));
    }),
  );
  return db;
}

/** Opens the browser's database, migrating an older one and refusing a newer one. */
export async function databaseBackend(): Promise<Backend> {
  const db = declare();
  const parts = db.table<Part, string>('parts');
  const marks = db.table<Marks, string>(MARKS);

  // Dexie would open a newer database without complaint, and add the tables that it misses there.
  checkVersion((await indexedDB.databases?.())?.find(({ name }) => name === DATABASE_NAME)?.version);
  await db.open();
  // It also reopens by itself after another tab's upgrade, so every transaction looks again.
  const guard = (): void => checkVersion(db.backendDB().version);

  return {
    read: () =>
      db.transaction('r', [...TABLES, MARKS], async (transaction) => {
        guard();
        return { library: await readLibrary(transaction), marks: (await marks.get(MARKS)) ?? {} };
      }),
    commit: (changes, newMarks) =>
      db.transaction('rw', db.tables, async (transaction) => {
        guard();
        const stored = changes.map(({ table, id }) => db.table<AnyRecord>(table).get(id));
        const touchesData = changes.some(({ table }) => table === 'dataSets');
        const partIds = touchesData ? await parts.toCollection().primaryKeys() : [];
        checkCommit(changes, await Promise.all(stored), partIds);
        await write(transaction, changes);
        await marks.put({ ...(await marks.get(MARKS)), ...newMarks }, MARKS);
      }),
    partIds: () => parts.toCollection().primaryKeys(),
    readParts: (ids) => parts.bulkGet([...ids]),
    writePart: async (id, part) => void (await parts.put(part, id)),
    dropParts: (ids) => parts.bulkDelete([...ids]),
  };
}
