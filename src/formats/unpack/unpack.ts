import { InputError } from '../../engine/InputError';
import { checkLimit } from '../limits';
import { peek } from '../peek';
import type { ByteRanges } from '../reading';
import type { Sheet } from '../tables/row';
import { blocksOf, byteRanges, wholeOf } from './byteRanges';
import { gunzip } from './gunzip';
import { zipEntries } from './zipEntries';

/** A file out of its wrappings: text still to be decoded, a workbook's sheets, or a type that we do not read. */
export type Unpacked =
  | { readonly type: 'text'; readonly file: string; readonly blocks: AsyncIterable<Uint8Array> }
  | { readonly type: 'workbook'; readonly file: string; readonly sheets: readonly Sheet[] }
  | { readonly type: 'foreign'; readonly file: string };

const CLUTTER = /(^|\/)(\.[^/.][^/]*|__MACOSX\/.*|\.git\/.*|~\$[^/]*|Thumbs\.db|desktop\.ini)$/i;
const FOREIGN =
  /\.(pdf|png|jpe?g|gif|svg|docx?|pptx?|json|parquet|py|ipynb|js|sh|exe|ya?ml|toml|log|html?|xml|css|pkl|rds|db|sqlite)$|(^|\/)(README|LICEN[CS]E|COPYING|Makefile)$/i;

/** A file that an operating system or a spreadsheet leaves beside the user's own. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function unpack(file: string, bytes: ByteRanges): AsyncIterable<Unpacked> {
  checkLimit(file, 'fileBytes', bytes.size, 'for one file');
  let unpacked = 0;

  async function* counted(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const block of blocks) {
      checkLimit(file, 'unpackedBytes', (unpacked += block.length), 'once unpacked');
      yield block;
    }
  }

  /** Lets go of the inflater and its buffers once the file is read, even if it was not read to its end. */
  async function* openPacked(
    name: string,
    blocks: AsyncIterable<Uint8Array>,
    depth: number,
  ): AsyncGenerator<Unpacked> {
    const stream = counted(blocks);
    try {
      yield* open(name, stream, depth);
    } finally {
      await stream.return(undefined);
    }
  }

  async function* openZip(name: string, zip: ByteRanges, depth: number): AsyncGenerator<Unpacked> {
    const entries = await zipEntries(name, zip);
    const declared = entries.reduce((size, entry) => size + entry.size, unpacked);
    checkLimit(file, 'unpackedBytes', declared, 'once unpacked');
    if (entries.some((entry) => entry.name === 'xl/workbook.xml')) {
      const { readWorkbook } = await import('./readWorkbook');
      yield { type: 'workbook', file: name, sheets: await readWorkbook(name, entries) };
    } else if (/\.(ods|numbers|xlsb|xlsx)$/i.test(name)) {
      throw new InputError(`${name}: this kind of workbook cannot be read. Save it as XLSX or CSV.`);
    } else {
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        if (!isClutter(entry.name)) yield* openPacked(`${name}/${entry.name}`, entry.blocks(), depth + 1);
      }
    }
  }

  async function* open(
    name: string,
    stream: AsyncIterable<Uint8Array>,
    depth: number,
  ): AsyncGenerator<Unpacked> {
    checkLimit(name, 'nestedArchives', depth, 'archives within one another');
    if (FOREIGN.test(name)) return yield { type: 'foreign', file: name };
    const [head = new Uint8Array(), blocks] = await peek(stream);
    if (startsWith(head, 0x1f, 0x8b)) {
      yield* openPacked(name, gunzip(name, blocks), depth + 1);
    } else if (startsWith(head, 0x50, 0x4b, 3, 4) || startsWith(head, 0x50, 0x4b, 5, 6)) {
      yield* openZip(name, depth === 0 ? bytes : byteRanges(await wholeOf(blocks)), depth);
    } else if (startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InputError(
        `${name}: this is an old Excel workbook, or one with a password. Save it as XLSX or CSV, without a password.`,
      );
    } else {
      yield { type: 'text', file: name, blocks };
    }
  }

  return open(file, blocksOf(bytes), 0);
}
