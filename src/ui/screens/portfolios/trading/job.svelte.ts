import { untrack } from 'svelte';
import type { Engine } from '../../../../../workers/handlers';
import { engine, spawnWorker, wasStopped } from '../../../app/engine';
import { library } from '../../../app/library.svelte';
import type { Resource } from '../../../app/resource.svelte';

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

/** Keeps a result current, as `resource` does, but gives up the work in hand as soon as it is outdated. */
export function job<T>({ inputs, long, run, instead }: Options<T>): Job<T> {
  let value = $state.raw<T>();
  let error = $state.raw<Error>();
  let progress = $state<number>();
  let loading = $state(true);
  let cancelled = $state(false);
  let round = $state(0);
  let stop = (): void => undefined;
  const key = $derived(JSON.stringify(inputs()));

  function start(): void {
    const worker = long() ? spawnWorker() : undefined;
    let current = true;
    stop = () => {
      if (current) worker?.stop();
      [current, loading, progress] = [false, false, undefined];
    };
    [loading, cancelled, progress] = [true, false, worker && 0];
    const finish = (result?: T, thrown?: unknown): void => {
      if (!current || wasStopped(thrown)) return;
      [value, error] = [
        result,
        thrown === undefined || thrown instanceof Error ? thrown : new Error(String(thrown)),
      ];
      stop();
    };
    run(worker?.engine ?? engine, (done) => current && worker && (progress = done)).then(finish, (thrown) =>
      finish(undefined, thrown),
    );
  }

  $effect(() => {
    void [round, library.dataSets, library.indices, library.scenarios, library.settings];
    if (key === undefined) [value, error, loading] = [undefined, undefined, false];
    else untrack(start);
    return () => stop();
  });

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get loading() {
      return loading;
    },
    get progress() {
      return progress;
    },
    get cancelled() {
      return cancelled;
    },
    cancel() {
      stop();
      // What is shown was for other rules.
      [value, error, cancelled] = [undefined, undefined, true];
    },
    instead,
    restart: () => void round++,
  };
}
