import { expect, test } from 'vitest';
import { byteRanges } from '../../../src/formats/unpack/byteRanges';

function counted(size) {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += 7) bytes[at] = at % 251;
  const blob = new Blob([bytes]);
  const reads = [];
  const slice = (start, end) => (reads.push(end - start), blob.slice(start, end));
  return { bytes, reads, ranges: byteRanges('a.zip', { size, slice }) };
}

test.each([
  ['a moderate file is fetched once, whatever the order', 300_000, [250_000, 10, 120_000], 1],
  ['reads that run on through a large file share a block', 2 ** 25 + 9, [0, 9000, 70_000, 2_000_000], 1],
  ['reads all over a large file fetch little', 2 ** 25 + 9, [9e6, 5e6, 5e6 + 30, 2 ** 25 - 300], 3],
])('%s', async (_, size, starts, fetches) => {
  const { bytes, reads, ranges } = counted(size);
  for (const start of starts)
    expect(await ranges.read(start, start + 200)).toEqual(bytes.slice(start, start + 200));
  expect(reads).toHaveLength(fetches);
});
