import type { Change } from '../../../store/library';
import { offerUndo } from '../../app/undo';

/** Waits for an edit, says that it is done and offers to undo it. A refusal is left to the caller. */
export async function undoable(message: string, edit: Promise<readonly Change[]>): Promise<void> {
  offerUndo(message, await edit);
}
