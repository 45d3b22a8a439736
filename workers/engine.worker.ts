import { expose } from 'comlink';
import type { Saved } from '../src/store/backend';
import { findHandler } from './handlers';
import { joinMainEngine } from './runtime/mainEngine';
import { openStore, store, type Opened, type Opening } from './runtime/openStore';
import { asResult } from './runtime/transfer';

// One script serves as the main worker and as every extra one, so the single file holds it once.

/** Sent on the port that carries results, so the page has a change before the call that made it returns. */
export interface News {
  readonly saved: Saved;
}

let earlierWrites = async (): Promise<unknown> => undefined;
let earlierCalls: Promise<unknown> = Promise.resolve();

/** Calls start in the order in which they came, each after the writes before it, and may end in any order. */
async function call(name: string, args: unknown[]): Promise<unknown> {
  const started = earlierCalls.then(async () => {
    const handler = await findHandler(name);
    await earlierWrites();
    return { result: handler(...args) };
  });
  earlierCalls = Promise.allSettled([started]);
  return asResult(await (await started).result);
}

/** An object that has the methods of `own`, and any other name as a handler. */
function served(own: Record<string, unknown> = {}): object {
  return new Proxy(own, {
    get: (_, name: string) => own[name] ?? ((...args: unknown[]) => call(name, args)),
  });
}

const lifecycle = {
  /** Makes this the main worker, which holds the store. */
  open(opening: Opening): Promise<Opened> {
    const opened = openStore(opening, (saved) => postMessage({ saved } satisfies News));
    earlierWrites = () => opened.then(() => store().inTurn(() => undefined));
    // The first screen will need these, and they load while the database opens.
    earlierCalls = Promise.allSettled([findHandler('indexSummary')]);
    return opened;
  },
  /** Answers an extra worker's calls on a port. */
  serve: (port: MessagePort): void => expose(served(), port),
  join: joinMainEngine,
};

export type Lifecycle = typeof lifecycle;

expose(served(lifecycle));
