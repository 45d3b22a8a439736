import { onDestroy, untrack } from 'svelte';
import { claim, leave, leftBehind, shelve, unshelve, type Shelved } from './shelf.svelte';

interface Options<T> {
  /** What the user is doing, as in "Editing the holdings of “Jones”". */
  readonly title: string;
  /** All that was typed, with the record that the edit started from. JSON-safe. Undefined for nothing to keep. */
  read(): T | undefined;
  restore(kept: T): void;
  /** Kept also when the user goes to another screen. */
  readonly lasting?: boolean;
}

/** Whether typing was left unsaved under this key. A page uses it to open the dialog again. */
export function hasDraft(key: string): boolean {
  return leftBehind().some((item) => item.key === key);
}

/**
 * Keeps what is typed in a component through a reload, a crash or the closing of the tab, and puts it back the
 * next time. Call it once the component's state is declared. The draft ends with the component, as on Save or Cancel.
 */
export function keepDraft<T>(key: string, { title, read, restore, lasting }: Options<T>): void {
  const untouched = untrack(() => JSON.stringify(read()));
  const earlier = untrack(leftBehind).findLast((item) => item.key === key);
  if (earlier) untrack(() => restore(earlier.value as T));
  let item: Shelved | undefined;

  // In an effect, as the page may be reading `hasDraft` to draw this very component.
  $effect(() => untrack(() => earlier && claim(earlier)));
  $effect(() => {
    const json = JSON.stringify(read());
    const isTyped = json !== undefined && json !== untouched;
    item = isTyped ? { key, title, href: location.hash, value: JSON.parse(json) } : undefined;
    if (item) shelve(item);
    else unshelve(key);
  });
  onDestroy(() => {
    const last = item;
    if (last && lasting) queueMicrotask(() => leave(last));
    else unshelve(key);
  });
}
