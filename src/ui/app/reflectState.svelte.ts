import { isSaving, settings } from './library.svelte';

/** Keeps the document in step with the theme, and holds the tab open while an edit is being written. */
export function reflectState(): void {
  const root = document.documentElement;
  $effect.root(() => {
    $effect(() => {
      const { theme } = settings();
      if (theme) root.dataset.theme = theme;
      else delete root.dataset.theme;
    });
    $effect(() => void root.toggleAttribute('data-saving', isSaving()));
  });
  addEventListener('beforeunload', (event) => {
    if (isSaving()) event.preventDefault();
  });
}
