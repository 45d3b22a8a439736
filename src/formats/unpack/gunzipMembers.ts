import { InputError } from '../../engine/InputError';
import { checkLimit } from '../limits';
import { gunzip } from './gunzip';

const PIECE = 2 ** 16;

/** Where each member after the first starts. None if the data is damaged. */
async function laterMembers(file: string, packed: AsyncIterable<Uint8Array>): Promise<number[]> {
  const { Gunzip } = await import('fflate');
  const starts: number[] = [];
  let size = 0;
  const finder = new Gunzip((part) =>
    checkLimit(file, 'unpackedBytes', (size += part.length), 'once unpacked'),
  );
  finder.onmember = (offset) => void starts.push(offset);
  for await (const block of packed) {
    try {
      for (let at = 0; at < block.length; at += PIECE) finder.push(block.subarray(at, at + PIECE));
    } catch (error) {
      if (error instanceof InputError) throw error;
      return [];
    }
  }
  return starts;
}

async function* eachMember(
  file: string,
  packed: AsyncIterable<Uint8Array>,
  starts: readonly number[],
): AsyncGenerator<Uint8Array> {
  const blocks = packed[Symbol.asyncIterator]();
  let rest: Uint8Array = new Uint8Array();
  let at = 0;
  async function* upTo(end: number): AsyncGenerator<Uint8Array> {
    while (at < end) {
      const next = rest.length > 0 ? { value: rest } : await blocks.next();
      if (!next.value) return;
      const part: Uint8Array = next.value.subarray(0, end - at);
      [rest, at] = [next.value.subarray(part.length), at + part.length];
      yield part;
    }
  }
  for (const end of [...starts, Infinity]) yield* gunzip(file, upTo(end));
}

/**
 * Unpacks a gzip file, which may be several joined end to end. A browser's inflater fails after the first,
 * and only then is the file gone through `again`, a member at a time.
 */
export async function* gunzipMembers(
  file: string,
  packed: AsyncIterable<Uint8Array>,
  again: () => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  let given = 0;
  try {
    for await (const block of gunzip(file, packed)) {
      given += block.length;
      yield block;
    }
  } catch (error) {
    const starts = error instanceof InputError ? await laterMembers(file, again()) : [];
    if (starts.length === 0) throw error;
    for await (const block of eachMember(file, again(), starts)) {
      if (block.length > given) yield block.subarray(given);
      given = Math.max(0, given - block.length);
    }
  }
}
