import { InputError } from '../../engine/InputError';
import { joinBytes } from './byteRanges';

// Fed in small pieces, because one piece may unpack to a thousand times its size before it can be counted.
const PIECE = 2 ** 16;
const BLOCK = 2 ** 18;

/** Unpacks with the platform's own inflater, which also verifies the checksum. */
export async function* gunzip(file: string, packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = readable.getReader();
  let sourceFault: unknown;

  async function* pieces(): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    try {
      for await (const block of packed) {
        for (let at = 0; at < block.length; at += PIECE) yield new Uint8Array(block.subarray(at, at + PIECE));
      }
    } catch (error) {
      sourceFault = error;
      throw error;
    }
  }
  async function feed(): Promise<void> {
    for await (const piece of pieces()) await writer.write(piece);
    await writer.close();
  }
  // A failure on the way in surfaces where the stream is read.
  void Promise.allSettled([feed().catch((error: unknown) => writer.abort(error))]);

  const next = (): Promise<ReadableStreamReadResult<Uint8Array>> =>
    reader.read().catch(() => {
      throw sourceFault ?? new InputError(`${file}: the packed data is damaged or cut short.`);
    });
  try {
    let held: Uint8Array[] = [];
    let size = 0;
    for (let read = await next(); !read.done; read = await next()) {
      held.push(read.value);
      size += read.value.length;
      if (size < BLOCK) continue;
      yield joinBytes(held);
      held = [];
      size = 0;
    }
    if (size > 0) yield joinBytes(held);
  } finally {
    void Promise.allSettled([reader.cancel()]);
  }
}
