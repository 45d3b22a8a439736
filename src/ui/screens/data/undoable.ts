import type { Change } from '../../../store/library';
import { undo } from '../../app/library.svelte';
import { toast } from '../../kit/controls/toast.svelte';

/** Waits for an edit, says that it is done and offers to undo it. A refusal is left to the caller. */
export async function undoable(message: string, edit: Promise<readonly Change[]>): Promise<void> {
  const done = await edit;
  toast(message, { undo: () => undo(done) });
}
