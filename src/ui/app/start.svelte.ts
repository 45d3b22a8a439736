import type { Keeping } from '../../../workers/runtime/openStore';
import type { Library } from '../../store/library';
import { toast, toastError } from '../kit/controls/toast.svelte';
import { startEngine } from './engine';
import { library, receive } from './library.svelte';
import { pack } from './ownPage';

let kept = $state<Keeping>('database');

export function keeping(): Keeping {
  return kept;
}

async function restart(): Promise<void> {
  await start({ ...library });
  const after = kept === 'memory' ? 'Imported market data must be imported again.' : 'Your work is safe.';
  toast(`The calculation engine stopped and has been restarted. ${after}`);
}

/** Starts the engine and fills the library. An engine that crashes is started again. */
export async function start(survivors?: Library): Promise<void> {
  kept = await startEngine(
    { pack, survivors },
    { changed: receive, crashed: () => void restart().catch(toastError) },
  );
}
