import { flushSync } from 'svelte';
import type { Change } from '../../store/library';
import { toastError } from '../kit/controls/toast.svelte';
import { commit } from '../app/library.svelte';
import { claim, leftBehind, OUTBOX, shelve, unshelve } from '../app/shelf.svelte';

// A page that is closing cannot wait for the worker. What it had not yet saved is shelved, and saved by the next.

let typedIn: HTMLElement | undefined;

/** Notes the field that has been typed in and not yet left. */
export function watchTyping(): void {
  const isText = (target: unknown): target is HTMLElement =>
    target instanceof HTMLElement && target.matches('textarea, input:not([type=search], [type=password])');
  addEventListener('input', ({ target }) => isText(target) && (typedIn = target), { capture: true });
  addEventListener('change', () => (typedIn = undefined), { capture: true });
}

/** Has the field with the cursor in it save its text, as it would on being left. Says whether there was one. */
export function finishTyping(): boolean {
  const field = typedIn;
  if (!field || field !== document.activeElement) return false;
  flushSync(() => field.dispatchEvent(new Event('change', { bubbles: true })));
  return true;
}

export function shelveUnsent(unsent: readonly (readonly Change[])[]): void {
  if (unsent.length > 0) shelve({ key: OUTBOX, title: '', href: '', value: unsent });
  else unshelve(OUTBOX);
}

/** A change that did land after all lands as nothing. */
export function sendLeftBehind(): void {
  for (const item of leftBehind().filter(({ key }) => key === OUTBOX)) {
    for (const changes of item.value as Change[][]) commit(changes).catch(toastError);
    claim(item);
  }
}
