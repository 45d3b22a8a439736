import { InputError } from '../../engine/InputError';
import { joinBytes, wholeOf } from './byteRanges';
import { gunzip } from './gunzip';

/** Unpacks at once what is wanted whole and is said to be of `size`. Anything larger is damaged. */
export async function gunzipWhole(
  file: string,
  packed: AsyncIterable<Uint8Array>,
  size: number,
): Promise<Uint8Array> {
  const damaged = (): InputError => new InputError(`${file}: the packed data is damaged or cut short.`);
  // Node's streams go to another thread and back for every 16 kB, which takes longer than the unpacking. A browser's do not.
  const zlib = (globalThis.process as NodeJS.Process | undefined)?.getBuiltinModule?.('node:zlib');
  if (zlib) {
    const bytes = await wholeOf(packed);
    try {
      return zlib.gunzipSync(bytes, { chunkSize: Math.max(64, size + 1), maxOutputLength: size + 1 });
    } catch {
      throw damaged();
    }
  }
  const blocks: Uint8Array[] = [];
  let read = 0;
  for await (const block of gunzip(file, packed)) {
    if ((read += block.length) > size) throw damaged();
    blocks.push(block);
  }
  return joinBytes(blocks);
}
