import type { Library } from '../library';
import { DATA_VERSION } from '../migrations';
import { partsOf, type Part } from '../parts';
import { gzip } from './bytes';
import { newCipher, NO_CIPHER } from './cipher';
import { FORMAT, type Header } from './header';
import { encodePart } from './partCodec';

/** Told how far the work has come, from 0 to 1. It throws to cancel. */
export type OnProgress = (done: number) => void | Promise<void>;

interface Options {
  readonly passphrase?: string;
  readonly onProgress?: OnProgress;
}

/** The layout is in docs/keeping-data.md: a header line, then a frame for the records and one for each part. */
export async function writeBackup(
  library: Library,
  readPart: (id: string) => Promise<Part>,
  { passphrase, onProgress }: Options = {},
): Promise<Blob> {
  const { cipher = NO_CIPHER, encryption } = passphrase ? await newCipher(passphrase) : {};
  const createdAt = new Date().toISOString();
  const header: Header = { format: FORMAT, version: DATA_VERSION, createdAt, encryption };
  const frames: Blob[] = [];
  const addFrame = async (pieces: BlobPart[]): Promise<void> => {
    const bytes = await cipher.seal(await gzip(pieces), frames.length);
    frames.push(new Blob([Uint32Array.of(bytes.length), bytes]));
  };

  await addFrame([JSON.stringify(library), '\n']);
  const parts = partsOf(library.dataSets);
  for (const { field, id } of parts) {
    await onProgress?.(frames.length / (parts.length + 1));
    await addFrame(encodePart(field, await readPart(id)));
  }
  return new Blob([JSON.stringify(header), '\n', ...frames], { type: 'application/octet-stream' });
}
