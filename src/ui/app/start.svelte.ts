import type { Keeping, Opening } from '../../../workers/runtime/openStore';
import { toast } from '../kit/controls/toast.svelte';
import { startEngine } from './engine';
import { backupMarks, lastSaved, receive } from './library.svelte';
import { pack } from './ownPage';

let kept = $state<Keeping>('database');
let opened: Opening = {};

/** `cleared` is a tab that goes on in memory because the site's data was cleared under it. */
export function keeping(): Keeping | 'cleared' {
  return backupMarks().cleared ? 'cleared' : kept;
}

async function restart(): Promise<void> {
  try {
    await start({ ...opened, inMemory: kept === 'memory', survivors: lastSaved() });
    const inMemory = keeping() === 'memory' || keeping() === 'cleared';
    const after = inMemory ? 'Imported market data must be imported again.' : 'Your work is safe.';
    toast(`The calculation engine stopped and has been restarted. ${after}`);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    toast(`The calculation engine stopped, and could not start again. Reload the page. ${cause}`, {
      failed: true,
    });
  }
}

/** Starts the engine and fills the library. An engine that crashes is started again. */
export async function start(opening: Opening = {}): Promise<void> {
  opened = opening;
  kept = await startEngine({ ...opening, pack }, { changed: receive, crashed: () => void restart() });
}
