import type { Library } from '../library';
import { DATA_VERSION } from '../migrations';
import { partsOf, type Part } from '../parts';
import { bytesOf, gzip, type Bytes } from './bytes';
import { newCipher, NO_CIPHER, type Passphrase } from './cipher';
import { FORMAT, type Header } from './header';
import { encodePart } from './partCodec';

/** Told how far the work has come, from 0 to 1. It throws to cancel. */
export type OnProgress = (done: number) => void | Promise<void>;

interface Options {
  readonly passphrase?: Passphrase;
  /** Parts as compressed for an earlier file, by id. It is left holding those of this one. */
  readonly packed?: Map<string, Blob>;
  readonly onProgress?: OnProgress;
}

/** The layout is in docs/storage.md: a header line, then a frame for the records and one for each part. */
export async function writeBackup(
  library: Library,
  readPart: (id: string) => Promise<Part>,
  { passphrase, packed, onProgress }: Options = {},
): Promise<Blob> {
  const { cipher = NO_CIPHER, encryption } = passphrase ? await newCipher(passphrase) : {};
  const createdAt = new Date().toISOString();
  const header: Header = { format: FORMAT, version: DATA_VERSION, createdAt, encryption };
  const frames: Blob[] = [];
  const addFrame = async (zipped: Bytes): Promise<void> => {
    const bytes = await cipher.seal(zipped, frames.length);
    frames.push(new Blob([Uint32Array.of(bytes.length), bytes]));
  };

  await addFrame(await gzip([JSON.stringify(library), '\n']));
  const parts = partsOf(library.dataSets);
  for (const { field, id } of parts) {
    await onProgress?.(frames.length / (parts.length + 1));
    const earlier = packed?.get(id);
    const zipped = await (earlier ? bytesOf(earlier) : gzip(encodePart(field, await readPart(id))));
    if (!earlier) packed?.set(id, new Blob([zipped]));
    await addFrame(zipped);
  }
  for (const id of packed?.keys() ?? []) if (!parts.some((part) => part.id === id)) packed?.delete(id);
  return new Blob([JSON.stringify(header), '\n', ...frames], { type: 'application/octet-stream' });
}
