import { untrack } from 'svelte';
import { engine } from '../app/engine';
import { keepFileCurrent, keptFileIsBehind, keptFileProblem } from '../app/keptFile.svelte';
import { backupMarks, isSaving, settings, unsent } from '../app/library.svelte';
import { finishTyping, sendLeftBehind, shelveUnsent, watchTyping } from './outbox';
import { askForPersistence } from '../app/persistence.svelte';
import { holdsUnkept, leftBehind } from '../app/shelf.svelte';
import { keeping } from '../app/start.svelte';

/** Keeps the browser in step with the app: its theme, its storage, and whether the tab is safe to close. */
export function reflectState(): void {
  const root = document.documentElement;
  const hasUnsavedWork = $derived(backupMarks().unsavedSince !== undefined);
  // A hidden tab may be ended without a word, as on an iPad.
  let mayEnd = $state(false);

  $effect.root(() => {
    $effect.pre(() => {
      const { theme } = settings();
      if (theme) root.dataset.theme = theme;
      else delete root.dataset.theme;
    });
    $effect(() => void root.toggleAttribute('data-saving', isSaving()));
    // Asked only once there is something to lose, because Firefox puts the question to the user.
    $effect(() => {
      if (!hasUnsavedWork || keeping() !== 'database') return;
      askForPersistence().catch((error) => console.warn('Persistent storage was refused.', error));
    });
    $effect(() => shelveUnsent(mayEnd ? unsent() : []));
    $effect(() => void (leftBehind().length > 0 && untrack(sendLeftBehind)));
    keepFileCurrent();
  });

  function leave(): void {
    mayEnd = true;
    finishTyping();
    shelveUnsent(unsent());
  }

  function comeBack(): void {
    mayEnd = false;
    engine.refreshStore().catch((error) => console.warn('The saved work could not be read.', error));
  }

  watchTyping();
  addEventListener('pagehide', leave);
  addEventListener('focus', comeBack);
  document.addEventListener('visibilitychange', () => (document.hidden ? leave() : comeBack()));
  addEventListener('beforeunload', (event) => {
    // A cell of market data is saved by the worker, which must be given the time.
    const inGrid = finishTyping() && document.activeElement?.closest('table');
    const inMemory = keeping() !== 'database';
    const isWriting = isSaving() || (keptFileIsBehind() && !keptFileProblem());
    if (inGrid || isWriting || holdsUnkept() || (inMemory && hasUnsavedWork)) event.preventDefault();
  });
}
