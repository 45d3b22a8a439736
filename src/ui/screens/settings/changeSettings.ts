import type { Settings } from '../../../store/records';
import { saveSettings } from '../../app/library.svelte';
import { offerUndo } from '../../app/undo';
import { toastError } from '../../kit/controls/toast.svelte';

/** Saves settings, and reports a failure. With a message, it also offers to undo the change. */
export function changeSettings(changed: Partial<Settings>, message?: string): void {
  saveSettings(changed).then((changes) => {
    if (message) offerUndo(message, changes);
  }, toastError);
}
