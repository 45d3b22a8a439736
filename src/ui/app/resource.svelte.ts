import { TABLES } from '../../store/library';
import type { TableName } from '../../store/records';
import { library } from './library.svelte';

export interface Resource<T> {
  /** The latest result. It stays while a newer one is on its way, and goes if that one fails. */
  readonly value: T | undefined;
  readonly error: Error | undefined;
  readonly loading: boolean;
}

interface Options {
  /** The tables whose changes call for a new result. All of them, unless given. */
  readonly watch?: readonly TableName[];
}

/**
 * Keeps the result of `load` current, for as long as the component that calls this lives. It loads again when
 * anything that `load` read before its first `await` changes, or a watched table does. One call runs at a
 * time, so a slider's moves are merged and a stale result never replaces a newer one. `unwanted` tells a
 * call that it may give up.
 */
export function resource<T>(
  load: (unwanted: AbortSignal) => Promise<T> | undefined,
  { watch = TABLES }: Options = {},
): Resource<T> {
  let value = $state.raw<T>();
  let error = $state.raw<Error>();
  let loading = $state(true);
  let round = $state(0);
  let running = false;
  let outdated = false;

  async function run(unwanted: AbortSignal): Promise<void> {
    running = loading = true;
    try {
      value = await load(unwanted);
      error = undefined;
    } catch (thrown) {
      if (!outdated) {
        value = undefined;
        error = thrown instanceof Error ? thrown : new Error(String(thrown));
      }
    }
    running = false;
    loading = outdated;
    if (outdated) round++;
  }

  $effect(() => {
    void round;
    for (const table of watch) void library[table];
    outdated = running;
    const call = new AbortController();
    if (!running) void run(call.signal);
    return () => call.abort();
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
  };
}
