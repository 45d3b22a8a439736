import { InputError } from '../src/engine/InputError';
import { EMPTY_MARKET_DATA } from '../src/engine/market/marketData';
import type { Backend, Saved } from '../src/store/backend';
import { databaseBackend } from '../src/store/databaseBackend';
import { memoryBackend } from '../src/store/memoryBackend';
import { Store } from '../src/store/Store';
import { pruneSession, startSession } from './session';

/** Where the work is kept. Only `database` outlasts the page. */
export type Keeping = 'database' | 'memory' | 'pack';

const TABS = 'indexwright-tabs';

let opened: Store | undefined;

export function store(): Store {
  if (!opened) throw new Error('Only the main engine worker has the store.');
  return opened;
}

async function openDatabase(): Promise<Backend | undefined> {
  try {
    return await databaseBackend();
  } catch (error) {
    if (error instanceof InputError) throw error;
    console.warn('IndexedDB is not available, so work is kept in memory.', error);
    return undefined;
  }
}

/** Opens the store, and tells `publish` of its records now and after every change, from any tab. */
export async function openStore(publish: (saved: Saved) => void): Promise<Keeping> {
  const database = await openDatabase();
  const tabs = database && new BroadcastChannel(TABS);
  const changed = (): void => {
    pruneSession();
    publish({ library: store().library, marks: store().marks });
  };
  opened = await Store.open(database ?? memoryBackend(), () => {
    tabs?.postMessage('changed');
    changed();
  });
  tabs?.addEventListener('message', () => void store().inTurn(() => store().refresh().then(changed)));
  startSession({
    library: () => store().library,
    readData: async (dataSet) => ({ ...EMPTY_MARKET_DATA, ...(await store().readData(dataSet)) }),
  });
  changed();
  return database ? 'database' : 'memory';
}
