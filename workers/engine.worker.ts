import { expose } from 'comlink';
import type { Saved } from '../src/store/backend';
import { handlers } from './handlers';
import { joinMainEngine } from './mainEngine';
import { openStore, store, type Opened, type Opening } from './openStore';
import { asResult } from './transfer';

// One script serves as the main worker and as every extra one, so the single file holds it once.

/** Sent on the port that carries results, so the page has a change before the call that made it returns. */
export interface News {
  readonly saved: Saved;
}

let earlierWrites = async (): Promise<unknown> => undefined;

const served = Object.fromEntries(
  Object.entries(handlers).map(([name, handler]) => [
    name,
    async (...args: never[]) => {
      await earlierWrites();
      return asResult(await (handler as (...args: never[]) => unknown)(...args));
    },
  ]),
);

const lifecycle = {
  /** Makes this the main worker, which holds the store. */
  async open(opening: Opening): Promise<Opened> {
    const opened = openStore(opening, (saved) => postMessage({ saved } satisfies News));
    earlierWrites = () => opened.then(() => store().inTurn(() => undefined));
    return opened;
  },
  /** Answers an extra worker's calls on a port. */
  serve: (port: MessagePort): void => expose(served, port),
  join: joinMainEngine,
};

export type Lifecycle = typeof lifecycle;

expose({ ...served, ...lifecycle });
