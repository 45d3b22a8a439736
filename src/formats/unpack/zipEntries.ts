import { InputError } from '../../engine/InputError';
import type { ByteRanges } from '../reading';
import { blocksOf } from './byteRanges';
import { gunzip } from './gunzip';
import { gunzipWhole } from './gunzipWhole';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as the directory declares it. */
  readonly size: number;
  readonly blocks: () => AsyncIterable<Uint8Array>;
  readonly whole: () => Promise<Uint8Array>;
}

const SIGNATURE = { end: 0x06054b50, end64: 0x06064b50, entry: 0x02014b50, local: 0x04034b50 };
const SEE_ZIP64 = 0xffffffff;
/** The directory of a million entries is 70 MB, so it is read a part at a time. Any one entry fits in a part. */
const DIRECTORY_PART = 2 ** 20;
const ENTRY_HEAD = 46;
const STORED = 0;
const DEFLATED = 8;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

/** The upper half of code page 437, in which Windows writes the names in a zip. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ';

function nameOf(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
}

async function view(bytes: ByteRanges, start: number, end: number): Promise<DataView> {
  if (end > bytes.size || start > end) throw new RangeError('Outside the file.');
  const part = await bytes.read(start, end);
  return new DataView(part.buffer, part.byteOffset, part.byteLength);
}

/** Where the directory is, and how many entries it has. */
async function directoryOf(bytes: ByteRanges): Promise<{ count: number; start: number; end: number }> {
  const tail = await view(bytes, Math.max(0, bytes.size - 66_000), bytes.size);
  let at = tail.byteLength - 22;
  while (tail.getUint32(at, true) !== SIGNATURE.end) at--;
  const wide = at >= 76 && tail.getUint32(at - 76, true) === SIGNATURE.end64;
  const [count, size, start] = wide
    ? [32, 40, 48].map((field) => Number(tail.getBigUint64(at - 76 + field, true)))
    : [tail.getUint16(at + 10, true), tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  return { count, start, end: start + size };
}

/** The unpacked size, packed size and offset, any of which may be in a Zip64 extra field. */
function extents(directory: DataView, at: number, extra: number, extraEnd: number): number[] {
  while (extra < extraEnd && directory.getUint16(extra, true) !== 1) {
    extra += 4 + directory.getUint16(extra + 2, true);
  }
  let wide = 0;
  return [24, 20, 42].map((field) => {
    const value = directory.getUint32(at + field, true);
    return value === SEE_ZIP64 ? Number(directory.getBigUint64(extra + 4 + 8 * wide++, true)) : value;
  });
}

async function* asStoredBlocks(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const block of blocks) {
    for (let at = 0; at < block.length; at += 0xffff) {
      const part = block.subarray(at, at + 0xffff);
      yield Uint8Array.of(0, part.length, part.length >> 8, ~part.length, ~part.length >> 8);
      yield part;
    }
  }
  yield Uint8Array.of(1, 0, 0, 0xff, 0xff);
}

interface Header {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

function headerAt(directory: DataView, at: number): Header {
  const [flags, method, nameLength, extraLength] = [8, 10, 28, 30].map((field) =>
    directory.getUint16(at + field, true),
  );
  const extra = at + ENTRY_HEAD + nameLength;
  const nameBytes = new Uint8Array(directory.buffer, directory.byteOffset + at + ENTRY_HEAD, nameLength);
  const name = nameOf(nameBytes).replaceAll('\\', '/');
  const checksum = directory.getUint32(at + 16, true);
  const [size, packedSize, offset] = extents(directory, at, extra, extra + extraLength);
  return { name, flags, method, checksum, size, packedSize, offset };
}

/** Apart from `headerAt`, so that an entry does not keep its part of the directory alive. */
function entryOf(file: string, bytes: ByteRanges, header: Header): ZipEntry {
  const { name, flags, method, checksum, size, packedSize, offset } = header;
  const path = `${file}/${name}`;

  // Dressed as gzip, an entry streams through the same inflater and has its checksum verified.
  async function* asGzip(): AsyncGenerator<Uint8Array> {
    if (flags & 1) throw new InputError(`${path}: it is protected by a password. Unzip it first.`);
    if (method !== STORED && method !== DEFLATED) {
      throw new InputError(`${path}: it is packed by an unusual method. Unzip it first.`);
    }
    const local = offset + 30 <= bytes.size ? await view(bytes, offset, offset + 30) : undefined;
    if (local?.getUint32(0, true) !== SIGNATURE.local) throw new InputError(`${path}: the zip is damaged.`);
    const start = offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
    const packed = blocksOf(bytes, start, Math.min(start + packedSize, bytes.size));
    yield GZIP_HEADER;
    yield* method === STORED ? asStoredBlocks(packed) : packed;
    yield new Uint8Array(Uint32Array.of(checksum, size).buffer);
  }
  return { name, size, blocks: () => gunzip(path, asGzip()), whole: () => gunzipWhole(path, asGzip(), size) };
}

/** Judges an entry by its name, which is the bytes from `start` up to `end`, before anything is made of it. */
export type NameTest = (bytes: Uint8Array, start: number, end: number) => boolean;

export interface Zip {
  readonly count: number;
  /** The files whose names pass, in the directory's order, up to the `most`th entry. */
  entries(passes?: NameTest, most?: number): Promise<ZipEntry[]>;
}

async function unlessDamaged<T>(file: string, reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`${file}: the zip is damaged or cut short.`);
    throw error;
  }
}

/** Lists a zip from its directory, so that sizes are known, and entries stream, without the whole in memory. */
export async function openZip(file: string, bytes: ByteRanges): Promise<Zip> {
  const { count, start, end } = await unlessDamaged(file, directoryOf(bytes));

  async function list(passes: NameTest, most: number): Promise<ZipEntry[]> {
    const entries: ZipEntry[] = [];
    for (let from = start, seen = 0; from < end && seen < most;) {
      const part = await view(bytes, from, Math.min(end, from + DIRECTORY_PART));
      const raw = new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
      let at = 0;
      for (; at + ENTRY_HEAD <= raw.length && seen < most; seen++) {
        if (part.getUint32(at, true) !== SIGNATURE.entry) throw new RangeError('Not an entry.');
        const nameEnd = at + ENTRY_HEAD + part.getUint16(at + 28, true);
        const next = nameEnd + part.getUint16(at + 30, true) + part.getUint16(at + 32, true);
        if (next > raw.length) break;
        if (passes(raw, at + ENTRY_HEAD, nameEnd)) entries.push(entryOf(file, bytes, headerAt(part, at)));
        at = next;
      }
      if (at === 0) throw new RangeError('An entry is cut short.');
      from += at;
    }
    return entries.filter(({ name }) => !name.endsWith('/'));
  }
  return {
    count,
    entries: (passes = () => true, most = Infinity) => unlessDamaged(file, list(passes, most)),
  };
}
