import type { Engine } from '../../../workers/handlers';
import type { Keeping, Opening } from '../../../workers/runtime/openStore';
import { callsTo, Connection, type Listener } from './Connection';

let main: Connection;
const extras = new Set<Connection>();

/** The main worker's handlers. A call sees every write that was made before it. */
export const engine: Engine = callsTo((name, args) => main.call(name, args));

/** Starts the main worker, or replaces one that has crashed. */
export async function startEngine(opening: Opening, { changed, crashed }: Listener): Promise<Keeping> {
  // They would wait for ever on the main worker that they knew.
  for (const extra of extras) extra.crash();
  extras.clear();
  let started = false;
  // A worker that cannot even start is reported, and not started over and over.
  const connection = (main = new Connection({ changed, crashed: () => started && crashed() }));
  const { keeping, lifeLock } = await connection.lifecycle.open(opening).catch((error) => {
    connection.close(error);
    throw error;
  });
  started = true;
  connection.watch(lifeLock);
  return keeping;
}

export interface ExtraWorker {
  readonly engine: Engine;
  /** Ends the worker at once. Calls that are waiting fail with an error that `wasStopped` knows. */
  stop(): void;
}

/** Starts another worker with the same handlers, for work that is long or can be cancelled. */
export function spawnWorker(): ExtraWorker {
  const extra = new Connection();
  const { port1, port2 } = new MessageChannel();
  const ready = Promise.all([
    main.lifecycle.serve(port1),
    extra.lifecycle.join(port2).then((lock) => extra.watch(lock)),
  ]);
  extras.add(extra);
  return {
    engine: callsTo(async (name, args) => {
      await ready;
      return extra.call(name, args);
    }),
    stop() {
      extras.delete(extra);
      void Promise.allSettled([ready]);
      extra.close(new DOMException('The work was cancelled.', 'AbortError'));
    },
  };
}

export function wasStopped(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}
