import { checkParts, isCurrent, partsFreedBy, type Backend, type KeptFile, type Saved } from './backend';
import type { HistoryEntry } from './history';
import { applyChanges, EMPTY_LIBRARY, type Change } from './library';
import type { Part } from './parts';

/** For a meeting pack, and for a tab that has no database. */
export function memoryBackend(
  saved: Saved = { library: EMPTY_LIBRARY, marks: {} },
  parts = new Map<string, Part>(),
): Backend {
  const logged = new Map<string, { entry: HistoryEntry; changes: readonly Change[] }>();
  const history = (): HistoryEntry[] => [...logged.values()].map(({ entry }) => entry);
  let keptFile: KeptFile | undefined;
  return {
    read: async () => saved,
    marks: async () => saved.marks,
    async commit({ seen, changes, marks, entry }) {
      if (!isCurrent(seen, saved.marks)) return undefined;
      checkParts(changes, [...parts.keys()]);
      saved = { library: applyChanges(saved.library, changes), marks: { ...saved.marks, ...marks } };
      if (entry) logged.set(entry.id, { entry, changes });
      return saved.marks;
    },
    partIds: async () => [...parts.keys()],
    readParts: async (ids) => ids.map((id) => parts.get(id)),
    writePart: async (id, part) => void parts.set(id, part),
    dropParts: async (ids) => ids.forEach((id) => parts.delete(id)),
    history: async () => history(),
    changesOf: async (id) => logged.get(id)?.changes,
    async forget(ids) {
      for (const id of partsFreedBy(ids, history(), saved.library.dataSets)) parts.delete(id);
      for (const id of ids) logged.delete(id);
    },
    keptFile: async () => keptFile,
    setKeptFile: async (file) => void (keptFile = file),
  };
}
