import { untrack } from 'svelte';
import type { Engine } from '../../../../../workers/handlers';
import { engine, spawnWorker, wasStopped, type ExtraWorker } from '../../../app/engine';
import { resource, type Resource } from '../../../app/resource.svelte';

/** A quicker way, to offer once the work has been cancelled. */
interface Shortcut {
  readonly label: string;
  take(): unknown;
}

export interface Job<T> extends Resource<T> {
  /** From 0 to 1, while a worker of its own is at it. */
  readonly progress: number | undefined;
  readonly cancelled: boolean;
  cancel(): void;
  restart(): void;
  readonly instead?: Shortcut;
}

interface Options<T> {
  /** The portfolios' fields that the result depends on. Without any, there is nothing to do. */
  inputs(): unknown;
  /** It may take seconds, so it gets a worker of its own, which can be stopped. */
  long(): boolean;
  readonly instead?: Shortcut;
  run(worker: Engine, onProgress: (done: number) => void): Promise<T>;
}

/** A `resource` whose long work shows progress, can be cancelled, and is given up as soon as it is outdated. */
export function job<T>({ inputs, long, run, instead }: Options<T>): Job<T> {
  let progress = $state<number>();
  let restarts = $state(0);
  let worker: ExtraWorker | undefined;
  const key = $derived(JSON.stringify(inputs()));

  async function start(unwanted: AbortSignal): Promise<T> {
    if (!long()) return run(engine, () => undefined);
    const own = (worker = spawnWorker());
    unwanted.addEventListener('abort', own.stop);
    progress = 0;
    try {
      return await run(own.engine, (done) => worker === own && (progress = done));
    } finally {
      unwanted.removeEventListener('abort', own.stop);
      own.stop();
      worker = progress = undefined;
    }
  }

  const result = resource(
    (unwanted) => {
      void restarts;
      return key === undefined ? undefined : untrack(() => start(unwanted));
    },
    { watch: ['dataSets', 'indices', 'scenarios', 'settings'] },
  );
  return {
    get value() {
      return result.value;
    },
    get error() {
      return wasStopped(result.error) ? undefined : result.error;
    },
    get loading() {
      return result.loading;
    },
    get progress() {
      return progress;
    },
    get cancelled() {
      return !result.loading && wasStopped(result.error);
    },
    cancel: () => worker?.stop(),
    restart: () => void restarts++,
    instead,
  };
}
