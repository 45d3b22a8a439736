import { TABLES, type Library } from '../library';
import { migrate } from '../migrations';
import { partsOf, type Part } from '../parts';
import { checkRecord } from '../records';
import { bytesOf, firstLine, gunzip, type Bytes } from './bytes';
import { cipherFor, NO_CIPHER } from './cipher';
import { orDamaged, readHeader } from './header';
import { decodePart } from './partCodec';
import type { OnProgress } from './writeBackup';

export interface Backup {
  readonly createdAt: number;
  readonly library: Library;
  readonly parts: ReadonlyMap<string, Part>;
}

/** Reads and checks all of a backup of any released version, before anything is stored. */
export async function readBackup(file: Blob, passphrase = '', onProgress?: OnProgress): Promise<Backup> {
  const { header, bodyStart } = await readHeader(file);
  const cipher = header.encryption ? await cipherFor(header.encryption, passphrase) : NO_CIPHER;

  let at = bodyStart;
  let frame = 0;
  const take = async (length: number): Promise<Bytes> => {
    if (at + length > file.size) throw new RangeError('The file ends early.');
    return bytesOf(file.slice(at, (at += length)));
  };
  const nextFrame = async (): Promise<Bytes> => {
    await onProgress?.(at / file.size);
    const [length] = new Uint32Array((await take(4)).buffer);
    return gunzip(await cipher.open(await take(length), frame++));
  };

  return orDamaged(async () => {
    const written = firstLine(await nextFrame()).json as Library;
    const parts = new Map<string, Part>();
    for (const { field, id } of partsOf(written.dataSets))
      parts.set(id, decodePart(field, await nextFrame()));
    if (at !== file.size) throw new RangeError('The file goes on past its end.');

    const library = migrate(written, header.version);
    for (const table of TABLES) for (const record of library[table]) checkRecord(table, record);
    return { createdAt: Date.parse(header.createdAt), library, parts };
  });
}
