import type { Marks } from '../../src/store/backend';
import type { OnProgress } from '../../src/store/backup/writeBackup';
import type { HistoryEntry } from '../../src/store/history';
import type { Change, Library } from '../../src/store/library';
import { packContents, type PackChoice } from '../../src/store/packContents';
import type { Part } from '../../src/store/parts';
import type { UndoPlan } from '../../src/store/planUndo';
import { installDemo } from '../runtime/demo';
import { store } from '../runtime/openStore';
import { dataOf, library, runOf } from '../runtime/session';

async function archive(records: Library, onProgress: OnProgress, passphrase?: string): Promise<Blob> {
  const { writeBackup } = await import('../../src/store/backup/writeBackup');
  const readPart = async (id: string): Promise<Part> => (await store().readParts([id]))[0];
  return writeBackup(records, readPart, { passphrase, onProgress });
}

export const storageHandlers = {
  commit: (changes: readonly Change[], label?: string): Promise<Change[]> =>
    store().inTurn(() => store().commit(changes, { label })),

  setMarks: (marks: Marks): Promise<unknown> => store().inTurn(() => store().commit([], { marks })),

  history: (): Promise<HistoryEntry[]> => store().history(),

  changesOf: (entryId: string): Promise<readonly Change[]> => store().changesOf(entryId),

  clearHistory: (): Promise<void> => store().inTurn(() => store().clearHistory()),

  async planUndo(done: readonly Change[]): Promise<UndoPlan> {
    const { planUndo } = await import('../../src/store/planUndo');
    return store().inTurn(async () => {
      await store().refresh();
      return planUndo(library(), done, (address) => store().lastKnown(address));
    });
  },

  prepareIndex: async (indexId: string): Promise<void> => void (await runOf(indexId)),

  resetDemo: (): Promise<Change[]> => store().inTurn(() => installDemo(store())),

  /** `current` is false if anything was changed while the file was being made. */
  async backupFile(passphrase: string, onProgress: OnProgress): Promise<{ file: Blob; current: boolean }> {
    const records = library();
    const file = await archive(records, onProgress, passphrase);
    return { file, current: records === library() };
  },

  async describeBackup(file: Blob): Promise<{ createdAt: number; locked: boolean }> {
    const { header } = await (await import('../../src/store/backup/header')).readHeader(file);
    return { createdAt: Date.parse(header.createdAt), locked: header.encryption !== undefined };
  },

  async restoreBackup(
    file: Blob,
    { passphrase, keepOthers }: { passphrase: string; keepOthers: boolean },
    onProgress: OnProgress,
  ): Promise<Change[]> {
    const { readBackup } = await import('../../src/store/backup/readBackup');
    const { restore } = await import('../../src/store/backup/restore');
    const backup = await readBackup(file, passphrase, onProgress);
    await onProgress(1);
    return store().inTurn(() => restore(store(), backup, keepOthers));
  },

  async meetingPackFile(appHtml: string, choice: PackChoice, onProgress: OnProgress): Promise<Blob> {
    const { writePack } = await import('../runtime/meetingPack');
    return writePack(appHtml, await archive(packContents(library(), choice), onProgress));
  },

  /** For extra workers. Market data never goes to the page. */
  marketData: dataOf,
  storedRecords: library,
};
