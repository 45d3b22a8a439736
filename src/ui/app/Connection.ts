import { proxy, transfer, wrap } from 'comlink';
import type { Lifecycle, News } from '../../../workers/engine.worker';
import EngineWorker from '../../../workers/engine.worker?worker';
import type { Engine, Remote } from '../../../workers/handlers';
import { InputError } from '../../engine/InputError';
import type { Saved } from '../../store/backend';
import { plain } from './plain';

type Calls = Record<string, (...args: unknown[]) => Promise<unknown>>;

export interface Listener {
  changed(saved: Saved): void;
  crashed(): void;
}

function sendable(argument: unknown): unknown {
  if (typeof argument === 'function') return proxy((...args: unknown[]) => void argument(...args));
  return argument instanceof MessagePort ? transfer(argument, [argument]) : plain(argument);
}

// Only an error's name and message cross a message port.
function revived(error: unknown): unknown {
  return error instanceof Error && error.name === 'InputError' ? new InputError(error.message) : error;
}

/** Turns a function that takes a handler's name into an object with a method for each. */
export function callsTo<T = Engine>(call: (name: string, args: unknown[]) => Promise<unknown>): T {
  return new Proxy(
    {},
    { get: (_, name: string) => (name === 'then' ? undefined : (...args: unknown[]) => call(name, args)) },
  ) as T;
}

/** A running worker. Unlike Comlink's own, its calls fail when the worker ends, and never hang. */
export class Connection {
  readonly lifecycle = callsTo<Remote<Lifecycle>>((name, args) => this.call(name, args));
  private readonly worker = new EngineWorker();
  private readonly remote = wrap(this.worker) as unknown as Calls;
  private readonly waiting = new Set<(reason: Error) => void>();
  private ended?: Error;

  constructor(private readonly listener?: Listener) {
    this.worker.addEventListener('message', ({ data }: MessageEvent<Partial<News>>) => {
      if (data.saved) listener?.changed(data.saved);
    });
    this.worker.addEventListener('error', () => this.crash());
  }

  /** A worker can die without an event, but not without letting go of its lock. */
  watch(lifeLock: string | undefined): void {
    if (lifeLock) void navigator.locks.request(lifeLock, () => this.crash());
  }

  call(name: string, args: unknown[]): Promise<unknown> {
    if (this.ended) return Promise.reject(this.ended);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      this.remote[name](...args.map(sendable))
        .then(resolve, (error) => reject(revived(error)))
        .finally(() => this.waiting.delete(reject));
    });
  }

  close(reason: Error): void {
    this.ended = reason;
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
  }

  crash(): void {
    if (this.ended) return;
    this.close(new Error('The calculation stopped unexpectedly. Please try again.'));
    this.listener?.crashed();
  }
}
