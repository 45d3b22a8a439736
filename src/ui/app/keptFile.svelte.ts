import { engine } from './engine';
import { backupMarks } from './library.svelte';

/** A burst of edits makes one write. */
const QUIET_MS = 1500;
const RETRY_MS = 60_000;

// These parts of the File System Access API are in Chrome and Edge only, and not in TypeScript's own types.
type Permission = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
type Handle = FileSystemFileHandle & { queryPermission?: Permission; requestPermission?: Permission };
declare const showSaveFilePicker: ((options: object) => Promise<FileSystemFileHandle>) | undefined;

let problem = $state<{ needsLeave: boolean; text: string }>();
let retry: ReturnType<typeof setTimeout> | undefined;

export function canKeepFile(): boolean {
  return typeof showSaveFilePicker === 'function';
}

/** Undefined if the user cancels. */
export async function pickKeptFile(): Promise<FileSystemFileHandle | undefined> {
  try {
    return await showSaveFilePicker?.({
      suggestedName: 'Indexwright backup.indexwright',
      types: [
        { description: 'Indexwright backup', accept: { 'application/x-indexwright': ['.indexwright'] } },
      ],
    });
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}

export function keptFileIsBehind(): boolean {
  const { keptFile, revision } = backupMarks();
  return keptFile !== undefined && keptFile.revision !== revision;
}

/** Why the file is behind, if it is not just about to be written. */
export function keptFileProblem(): typeof problem {
  return keptFileIsBehind() ? problem : undefined;
}

/** `asking` needs a click, as the browser may then ask the user for leave to write. */
export async function updateKeptFile(asking = false): Promise<void> {
  clearTimeout(retry);
  try {
    const handle: Handle | undefined = await engine.keptFileHandle();
    const state = await handle?.[asking ? 'requestPermission' : 'queryPermission']?.({ mode: 'readwrite' });
    if (state !== undefined && state !== 'granted') {
      problem = { needsLeave: true, text: 'The browser needs your permission again to write to it.' };
      return;
    }
    await engine.updateKeptFile();
    problem = undefined;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    problem = { needsLeave: false, text: `It could not be written, and is as it was. ${cause}` };
    retry = setTimeout(updateKeptFile, RETRY_MS);
  }
}

/** Call in an effect root. */
export function keepFileCurrent(): void {
  const due = $derived(keptFileIsBehind() && backupMarks().revision);
  $effect(() => {
    if (!due) return undefined;
    const timer = setTimeout(updateKeptFile, QUIET_MS);
    return () => clearTimeout(timer);
  });
}
