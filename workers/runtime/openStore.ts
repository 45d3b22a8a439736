import { EMPTY_MARKET_DATA } from '../../src/engine/data/market/marketData';
import type { Saved } from '../../src/store/backend';
import { databaseBackend } from '../../src/store/databaseBackend';
import { changesBetween, type Library } from '../../src/store/library';
import { memoryBackend } from '../../src/store/memoryBackend';
import { NewerDataError } from '../../src/store/migrations';
import { partIdsOf } from '../../src/store/parts';
import { Store } from '../../src/store/Store';
import { demoData, installDemo } from './demo';
import { pruneSession, startSession } from './session';
import { holdLifeLock, otherTabsOpen } from './tabs';

/** Where the work is kept. Only `database` outlasts the page. */
export type Keeping = 'database' | 'memory' | 'pack';

export interface Opening {
  /** The lines of a meeting pack's contents, if the page is one. */
  readonly pack?: readonly string[];
  /** After a crash: the records as the page last saw them. */
  readonly survivors?: Library;
}

export interface Opened {
  readonly keeping: Keeping;
  readonly lifeLock?: string;
}

let opened: Store | undefined;

export function store(): Store {
  if (!opened) throw new Error('Only the main engine worker has the store.');
  return opened;
}

async function welcome(): Promise<void> {
  await installDemo(store(), { startedAt: Date.now() });
}

async function openDatabase(lifeLock: string | undefined, changed: () => void): Promise<void> {
  const backend = await databaseBackend();
  const channel = new BroadcastChannel('indexwright');
  const database = await Store.open(backend, {
    changed,
    committed: () => channel.postMessage('changed'),
    othersOpen: () => otherTabsOpen(lifeLock),
  });
  channel.addEventListener('message', () => void database.inTurn(() => database.refresh()));
  opened = database;
  if (!database.marks.startedAt) await database.inTurn(welcome);
  // Tidying up is no reason to fall back to memory.
  else
    await database
      .inTurn(() => database.sweep())
      .catch((error) => console.warn('Unused data was not cleared.', error));
}

/** Imported market data died with the last worker. Its data sets come back empty, with their indices. */
async function revive(survivors: Library, available: readonly string[]): Promise<void> {
  const dataSets = survivors.dataSets.map((dataSet) =>
    partIdsOf([dataSet]).every((id) => available.includes(id))
      ? dataSet
      : { ...dataSet, parts: {}, coverage: undefined },
  );
  await store().commit(changesBetween(store().library, { ...survivors, dataSets }), {
    label: false,
    asStored: true,
  });
}

async function openMemory({ pack, survivors }: Opening, changed: () => void): Promise<void> {
  opened = await Store.open(memoryBackend(), {
    changed,
    committed: () => undefined,
    othersOpen: async () => false,
  });
  if (pack) {
    const { library, parts } = await (await import('./meetingPack')).readPack(pack);
    await opened.commit(changesBetween(opened.library, library), {
      parts,
      marks: {},
      label: false,
      asStored: true,
    });
  } else if (!survivors) await welcome();
  if (survivors) await revive(survivors, partIdsOf(opened.library.dataSets));
}

/** Opens the store, and tells `publish` of its records now and after every change, from any tab. */
export async function openStore(opening: Opening, publish: (saved: Saved) => void): Promise<Opened> {
  const changed = (): void => {
    pruneSession();
    publish({ library: store().library, marks: store().marks });
  };
  startSession({
    library: () => store().library,
    async readData(dataSet) {
      const base = dataSet.demo ? await demoData() : EMPTY_MARKET_DATA;
      return { ...base, ...(await store().readData(dataSet)) };
    },
  });

  const lifeLock = await holdLifeLock('main');
  let keeping: Keeping = opening.pack ? 'pack' : 'database';
  if (keeping === 'database') {
    try {
      await openDatabase(lifeLock, changed);
    } catch (error) {
      if (error instanceof NewerDataError) throw error;
      console.warn('IndexedDB cannot be used, so work is kept in memory.', error);
      keeping = 'memory';
    }
  }
  if (keeping !== 'database') await openMemory(opening, changed);
  changed();
  return { keeping, lifeLock };
}
