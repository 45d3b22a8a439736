import { utils, write } from '@e965/xlsx';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { closes, lines, read } from './read';

const PRICES = 'date,symbol,close\n2024-03-05,ACME,100.5\n';

afterEach(() => vi.unstubAllEnvs());

describe('a workbook', () => {
  const forms = ['xlsx', 'xlsb', 'biff8', 'xlml', 'ods'].flatMap((form) =>
    [false, true].map((date1904) => [form, date1904] as const),
  );

  it.each(forms)(
    'saved as %s (counting from 1904: %s) keeps its dates in any time zone',
    async (bookType, date1904) => {
      const day = { t: 'n', v: date1904 ? 43_894 : 45_356, z: 'yyyy\\-mm\\-dd' };
      const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 } } };
      utils.book_append_sheet(
        book,
        utils.aoa_to_sheet([
          ['Date', 'Close'],
          [day, 100.5],
        ]),
        'ACME',
      );
      const bytes = new Uint8Array(write(book, { bookType: bookType as 'xlsx', type: 'buffer' }));
      for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
        vi.stubEnv('TZ', zone);
        expect(closes((await read({ 'book.xls': bytes })).data)).toEqual({ ACME: '2024-03-05 100.5' });
      }
    },
  );

  it("may be a web page's tables, whose cells stay as written", async () => {
    const row = (...cells: string[]) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
    const page = `<html><body><table>${row('Account:', '007')}</table><table>${row('Symbol', 'Quantity', 'Value')}${row('<b>ACME</b>', '1,000', '$5,000.50')}</table></body></html>`;
    const reading = await read({ 'p.xls': page });
    expect([lines(reading), reading.statements[0].lines[0].account]).toEqual([
      ['security | ACME | 1000 | 5000.5 | -'],
      '007',
    ]);
  });
});

describe('a packed file', () => {
  it('may be several gzip members', async () => {
    const members = [PRICES, '2024-03-06,ACME,101\n'].map((text) => gzipSync(strToU8(text)));
    expect(closes((await read({ 'p.csv.gz': Buffer.concat(members) })).data).ACME).toBe(
      '2024-03-05 100.5, 2024-03-06 101',
    );
  });

  it('may have names in code page 437', async () => {
    const zip = Buffer.from(zipSync({ 'Z~rich.csv': strToU8(PRICES) }, { level: 0 }));
    const bytes = Buffer.from(zip.toString('latin1').replaceAll('Z~rich', 'Z\x81rich'), 'latin1');
    expect((await read({ 'a.zip': bytes })).previews[0].file).toBe('a.zip/Zürich.csv');
  });

  it('is refused at once if it holds a large zip', async () => {
    const inner = new Uint8Array(300_000);
    inner.set([0x50, 0x4b, 3, 4]);
    const zip = Buffer.from(zipSync({ 'inner.zip': Buffer.concat(Array(20).fill(inner)) }));
    zip.writeUInt32LE(3e9, zip.lastIndexOf('PK\x01\x02') + 24);
    await expect(read({ 'a.zip': zip })).rejects.toThrow(
      'a.zip/inner.zip: over the limit of 400 MB for a zip within another',
    );
  });
});

it('names a file that changed after it was chosen', async () => {
  const stale = {
    size: 10,
    slice: () => ({ arrayBuffer: () => Promise.reject(new DOMException('', 'NotReadableError')) }),
  };
  await expect(read({ 'p.csv': stale as unknown as Blob })).rejects.toThrow(
    'p.csv: it was changed, moved or deleted after it was chosen',
  );
});
