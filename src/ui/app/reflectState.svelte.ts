import { backupMarks, isSaving, settings } from './library.svelte';
import { askForPersistence } from './persistence.svelte';
import { holdsUnkept } from './shelf.svelte';
import { keeping } from './start.svelte';

/** Keeps the browser in step with the app: its theme, its storage, and whether the tab is safe to close. */
export function reflectState(): void {
  const root = document.documentElement;
  const hasUnsavedWork = $derived(backupMarks().unsavedSince !== undefined);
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
  });
  addEventListener('beforeunload', (event) => {
    if (isSaving() || holdsUnkept() || (keeping() === 'memory' && hasUnsavedWork)) event.preventDefault();
  });
}
