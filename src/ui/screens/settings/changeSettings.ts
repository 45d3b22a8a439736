import type { Settings } from '../../../store/records';
import { saveSettings, undo } from '../../app/library.svelte';
import { toast, toastError } from '../../kit/controls/toast.svelte';

/** Saves settings, and reports a failure. With a message, it also offers to undo the change. */
export function changeSettings(changed: Partial<Settings>, message?: string): void {
  saveSettings(changed).then((changes) => {
    if (message) toast(message, { undo: () => undo(changes) });
  }, toastError);
}
