import { checkCommit, type Backend, type Saved } from './backend';
import { applyChanges, EMPTY_LIBRARY, findRecord } from './library';
import type { Part } from './parts';

/** For a meeting pack, and for a browser without IndexedDB. */
export function memoryBackend(): Backend {
  let saved: Saved = { library: EMPTY_LIBRARY, marks: {} };
  const parts = new Map<string, Part>();
  return {
    read: async () => saved,
    async commit(changes, marks) {
      const stored = changes.map(({ table, id }) => findRecord(saved.library, table, id));
      checkCommit(changes, stored, [...parts.keys()]);
      saved = { library: applyChanges(saved.library, changes), marks: { ...saved.marks, ...marks } };
    },
    partIds: async () => [...parts.keys()],
    readParts: async (ids) => ids.map((id) => parts.get(id)),
    writePart: async (id, part) => void parts.set(id, part),
    dropParts: async (ids) => ids.forEach((id) => parts.delete(id)),
  };
}
