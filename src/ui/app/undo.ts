import { listText } from '../../engine/text/lists';
import { describeChanges, describeLoss } from '../../store/describeChanges';
import { HISTORY_DAYS } from '../../store/history';
import type { Change } from '../../store/library';
import { titleOf } from '../../store/titles';
import { toast } from '../kit/controls/toast.svelte';
import { href, navigate, route } from '../kit/routing/router.svelte';
import { ask } from './ask.svelte';
import { engine } from './engine';
import { commit } from './library.svelte';

export const CAN_BE_UNDONE = `For ${HISTORY_DAYS} days this can be undone under Settings → History.`;

export const UNDONE = 'Undone: ';

/** What the history calls the undoing of an entry. */
export function undoneLabel(label: string): string {
  return label.startsWith(UNDONE)
    ? label.replace(UNDONE, 'Redone: ')
    : UNDONE + label.replace(/^Redone: /, '');
}

/** Leaves the page of a record that is about to go, for the list that it is in. */
export function leaveDeleted(changes: readonly Change[]): void {
  const [place, shown] = route.path;
  if (changes.some(({ id, after }) => !after && id === shown)) navigate(href([place]), { replace: true });
}

/**
 * Takes back some changes and no others. It asks first if later work would go with them, and gives nothing if
 * the user declines. `label` is what the history calls the changes.
 */
export async function undo(done: readonly Change[], label?: string): Promise<readonly Change[] | undefined> {
  const { changes, losses } = await engine.planUndo(done);
  if (changes.length === 0) {
    toast('That has been undone already.');
    return undefined;
  }
  const question = {
    title: 'Undo this, and later work with it?',
    text: 'These were made since, and cannot stay:',
    items: losses.map(describeLoss),
    note: CAN_BE_UNDONE,
    yes: 'Undo it all',
  };
  if (losses.length > 0 && !(await ask(question))) return undefined;
  leaveDeleted(changes);
  const landed = await commit(changes, undoneLabel(label ?? describeChanges(done)));
  const needed = landed.flatMap(({ table, before, after, incidental }) =>
    incidental && !before && after ? titleOf(table, after) : [],
  );
  if (needed.length > 0) toast(`That needed ${listText(needed)}, which came back too.`);
  return landed;
}

/** Says that something was done, and offers to undo it. `undone` runs if it then is. `label` is as for `undo`. */
export function offerUndo(
  message: string,
  done: readonly Change[],
  undone?: () => void,
  label?: string,
): void {
  toast(message, done.length > 0 ? { undo: async () => (await undo(done, label)) && undone?.() } : {});
}
