import { expose } from 'comlink';
import type { Saved } from '../src/store/backend';
import { handlers } from './handlers';
import { joinMainEngine } from './mainEngine';
import { openStore, store, type Keeping } from './openStore';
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
  async open(): Promise<Keeping> {
    const opening = openStore((saved) => postMessage({ saved } satisfies News));
    earlierWrites = () => opening.then(() => store().inTurn(() => undefined));
    return opening;
  },
  /** Answers an extra worker's calls on a port. */
  serve: (port: MessagePort): void => expose(served, port),
  join: joinMainEngine,
};

export type Lifecycle = typeof lifecycle;

expose({ ...served, ...lifecycle });
