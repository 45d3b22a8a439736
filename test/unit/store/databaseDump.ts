const ARRAYS = { Int32Array, Float64Array };

const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function tagged(_, value) {
  if (value instanceof Map) return { $type: 'Map', items: [...value] };
  return ArrayBuffer.isView(value)
    ? { $type: value.constructor.name, items: Array.from(value, String) }
    : value;
}

function untagged(_, value) {
  if (!value?.$type) return value;
  return value.$type === 'Map' ? new Map(value.items) : ARRAYS[value.$type].from(value.items, Number);
}

/** The app's database as JSON, read through IndexedDB alone, so that it owes nothing to today's store. */
export async function dumpDatabase() {
  const db = await done(indexedDB.open('indexwright'));
  const stores = [];
  for (const name of db.objectStoreNames) {
    const store = db.transaction(name).objectStore(name);
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    stores.push({ name, keyPath: store.keyPath, keys, values });
  }
  db.close();
  return JSON.stringify({ version: db.version, stores }, tagged);
}

export async function loadDatabase(dump) {
  const { version, stores } = JSON.parse(dump, untagged);
  const opening = indexedDB.open('indexwright', version);
  opening.onupgradeneeded = () => {
    for (const { name, keyPath, keys, values } of stores) {
      const store = opening.result.createObjectStore(name, { keyPath });
      values.forEach((value, k) => store.put(value, keyPath ? undefined : keys[k]));
    }
  };
  (await done(opening)).close();
}
