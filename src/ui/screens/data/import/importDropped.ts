import type { Source } from '../../../../formats/reading';
import { importer } from './importer.svelte';

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A folder's entries come about a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function sourcesIn(entry: FileSystemEntry | File): Promise<Source[]> {
  if (entry instanceof File) return [{ name: entry.name, content: entry }];
  if (entry.isDirectory) {
    const children = await childrenOf(entry as FileSystemDirectoryEntry);
    return (await Promise.all(children.map(sourcesIn))).flat();
  }
  const content = await new Promise<File>((resolve, reject) =>
    (entry as FileSystemFileEntry).file(resolve, reject),
  );
  return [{ name: entry.fullPath.replace(/^\//, ''), content }];
}

export async function importDropped(dropped: readonly (FileSystemEntry | File)[]): Promise<void> {
  importer.add((await Promise.all(dropped.map(sourcesIn))).flat());
}
