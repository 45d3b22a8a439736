import { untrack } from 'svelte';

const REST_MS = 150;

/** Follows a value once it has stopped changing. Its first value is taken at once. */
export function settled<T>(read: () => T | undefined): { readonly value: T | undefined } {
  let value = $state.raw<T>();
  $effect(() => {
    const latest = read();
    const timer = setTimeout(() => (value = latest), untrack(() => value) === undefined ? 0 : REST_MS);
    return () => clearTimeout(timer);
  });
  return {
    get value() {
      return value;
    },
  };
}
