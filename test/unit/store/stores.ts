import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { IDBFactory } from 'fake-indexeddb';
import { EMPTY_MARKET_DATA } from '../../../src/engine/data/market/marketData';
import { planRestore, restore as land } from '../../../src/store/backup/restore';
import { databaseBackend } from '../../../src/store/databaseBackend';
import { findRecord } from '../../../src/store/library';
import { planUndo } from '../../../src/store/planUndo';
import { Store } from '../../../src/store/Store';

export function clearDatabase() {
  globalThis.indexedDB = Dexie.dependencies.indexedDB = new IDBFactory();
}

/** A store on the test's database, as another tab or a later visit would open it. */
export async function openTab({ backend = undefined, othersOpen = false, lastSeen = undefined } = {}) {
  return Store.open(
    backend ?? (await databaseBackend()),
    {
      changed() {},
      committed() {},
      othersOpen: async () => othersOpen,
    },
    lastSeen,
  );
}

export async function put(store, table, after, extras = undefined) {
  const changes = [{ table, id: after.id, before: findRecord(store.library, table, after.id), after }];
  await store.commit(changes, extras);
  return changes;
}

/** Undoes changes whatever that takes, and gives the plan. */
export async function undo(store, done) {
  await store.refresh();
  const plan = await planUndo(store.library, done, (address) => store.lastKnown(address));
  await store.commit(plan.changes);
  return plan;
}

export async function restore(store, backup, keepOthers) {
  return land(store, await planRestore(store, backup, keepOthers));
}

export async function dataIn(store, id = 'market') {
  return { ...EMPTY_MARKET_DATA, ...(await store.readData(findRecord(store.library, 'dataSets', id))) };
}

/** Adds the data set `market`, or changes its data. */
export async function editData(store, edit) {
  const before = findRecord(store.library, 'dataSets', 'market');
  const previous = before ? await dataIn(store) : EMPTY_MARKET_DATA;
  const base = before ?? { id: 'market', name: 'Market', demo: false, parts: {}, notes: {} };
  const { dataSet, parts } = await store.withData(base, previous, { ...previous, ...edit(previous) });
  return { changes: await put(store, 'dataSets', dataSet, { parts }), written: [...parts.values()] };
}
