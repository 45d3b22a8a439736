import { wrap } from 'comlink';
import type { Engine } from '../handlers';
import { startSession } from './session';
import { holdLifeLock } from './tabs';

let main: Engine | undefined;

/** In an extra worker: the main worker's handlers, reached without passing through the page. */
export function mainEngine(): Engine {
  if (!main) throw new Error('Only an extra worker can call the main one.');
  return main;
}

/** Makes this an extra worker, which sees the records as they are now and copies market data on first use. Gives its life lock. */
export async function joinMainEngine(port: MessagePort): Promise<string | undefined> {
  main = wrap(port) as unknown as Engine;
  const library = await main.storedRecords();
  startSession({ library: () => library, readData: ({ id }) => mainEngine().marketData(id) });
  return holdLifeLock('extra');
}
