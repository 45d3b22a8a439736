import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/universal';
import { readSources } from '../../../src/formats/readSources';
import { closes, exported, read, topics } from './read';

const FILE = `date,symbol,name,close,volume
2024-01-16,ACME,Société Acme,1234.5,1000
2024-02-27,ACME,Société Acme,1240.25,2000
`;
const expected = exported((await read({ 'f.csv': FILE })).data);

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const dates = (first: string, second: string) =>
  FILE.replace('2024-01-16', first).replace('2024-02-27', second);

describe('a file saved again gives the same result', () => {
  it('starts from the right reading', () => {
    expect(expected['prices.csv']).toBe(
      'date,symbol,close,volume\n2024-01-16,ACME,1234.5,1000\n2024-02-27,ACME,1240.25,2000\n',
    );
    expect(expected['securities.csv']).toContain('ACME,Société Acme');
  });

  it.each([
    ['a byte-order mark', strToU8(`\ufeff${FILE}`)],
    ['UTF-16', utf16(`\ufeff${FILE}`)],
    ['UTF-16 with no mark', utf16(FILE)],
    ['UTF-16, high byte first', utf16(`\ufeff${FILE}`).swap16()],
    ['UTF-32', new Uint8Array(Uint32Array.from(`\ufeff${FILE}`, (each) => each.codePointAt(0)!).buffer)],
    ['Windows-1252', Buffer.from(FILE, 'latin1')],
    ['Windows line ends', FILE.replaceAll('\n', '\r\n')],
    ['old Mac line ends', FILE.replaceAll('\n', '\r')],
    ['tabs', FILE.replaceAll(',', '\t')],
    ['bars', FILE.replaceAll(',', '|')],
    ['semicolons and decimal commas', FILE.replaceAll(',', ';').replaceAll('.', ',')],
    ['spaces after commas', FILE.replaceAll(',', ', ')],
    ['quotation marks', FILE.replace(/[^,\n]+/g, '"$&"')],
    ['thousands separators', FILE.replace(/,([12])(\d{3}[.\d]*)(?=[,\n])/g, ',"$1,$2"')],
    ['capital headers', FILE.replace(/.*/, (header) => header.toUpperCase())],
    ['small tickers', FILE.replaceAll('ACME', 'acme')],
    ['blank rows', `\n,,,,\n${FILE.replaceAll('\n', '\n\n,,,,\n')}`],
    ['a title and a footer', `Daily closes, two days\nPrinted 2024-03-01\n\n${FILE}\nSource: a sample, 2024`],
    ['an empty first column', FILE.replace(/^(?=.)/gm, ',')],
    ['American dates', dates('1/16/2024', '2/27/2024')],
    ['British dates', dates('16/01/24', '27/02/24')],
    ['German dates', dates('16. Januar 2024', '27.02.2024')],
    ['month names', dates('"Tuesday, January 16, 2024"', '27-FEB-24')],
    ['Spanish and SAS dates', dates('16 de enero de 2024', '27FEB2024')],
    ['packed dates', dates('20240116', '2024/2/27')],
    ['times', dates('2024-01-16T00:00:00.000Z', 'Tue Feb 27 2024 16:00:00 GMT-0500 (Eastern Standard Time)')],
    ['gzip', gzipSync(strToU8(FILE))],
    [
      'a zip with clutter',
      zipSync({
        'in/f.csv': strToU8(FILE),
        '__MACOSX/in/._f.csv': Uint8Array.of(0, 5),
        'in/.DS_Store': Uint8Array.of(0),
      }),
    ],
    ['gzip in an uncompressed zip', zipSync({ 'f.csv.gz': gzipSync(strToU8(FILE)) }, { level: 0 })],
    ['a Blob', new Blob([FILE])],
  ])('with %s', async (_, content) => {
    expect(exported((await read({ 'f.csv': content })).data)).toEqual(expected);
  });

  it('as a workbook with real dates and numbers, a sheet to each ticker', async () => {
    const sheet = (name: string, close: number) => ({
      sheet: name,
      data: [
        ['Date', 'Close'],
        [{ value: new Date(Date.UTC(2024, 0, 16)), format: 'dd/mm/yyyy' }, close],
      ],
    });
    const reading = await read({
      'Book1.xlsx': await writeXlsxFile([sheet('ACME', 1.234), sheet('BOLT', 1234)]).toBlob(),
    });
    expect(closes(reading.data)).toEqual({ ACME: '2024-01-16 1.234', BOLT: '2024-01-16 1234' });
    expect(reading.previews.map(({ id }) => id)).toEqual(['Book1.xlsx [ACME]', 'Book1.xlsx [BOLT]']);
  });

  it('says that it guessed an encoding, and takes another', async () => {
    const files = { 's.csv': Buffer.from('symbol,name\nACME,\xa3\xf3d\x9f \x80', 'latin1') };
    const guessed = await read(files);
    expect([guessed.data.securities[0].name, topics(guessed)]).toEqual(['£ódŸ €', ['encoding']]);
    expect((await read(files, { defaults: { encoding: 'windows-1250' } })).data.securities[0].name).toBe(
      'Łódź €',
    );
  });

  it('keeps characters whole across chunks', async () => {
    const rows = Array.from({ length: 9000 }, (_, at) => `S${at},€€€€€€€€€€€€€€€€€€€€\n`);
    const reading = await read({ 's.csv': `symbol,name\n${rows.join('')}` });
    expect(new Set(reading.data.securities.map(({ name }) => name))).toEqual(new Set(['€'.repeat(20)]));
    expect(topics(reading)).toEqual([]);
  });
});

describe('a folder', () => {
  it('takes texts named after a ticker, and says what it leaves out', async () => {
    const { data, warnings } = await read({
      'd/ACME 10-K.txt': 'We sell "cloud, storage, and 3 other things.\nOur date and price are fixed.',
      'd/bolt.md': '# Bolt\n\nWe make bolts.',
      'd/README.md': 'About these files.',
      'd/chart.png': Uint8Array.of(0x89, 0),
    });
    expect(data.texts.map(({ symbol, title }) => [symbol, title])).toEqual([
      ['ACME', 'ACME 10-K'],
      ['BOLT', 'bolt'],
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/^d\/README.md is left out/),
      expect.stringMatching(/^d\/chart.png is left out/),
    ]);
  });

  it('reports progress, and stops when that throws', async () => {
    const sources = ['a.csv', 'b.csv'].map((name) => ({ name, content: FILE }));
    const seen: number[] = [];
    await readSources(sources, { onProgress: ({ done }) => void seen.push(done) });
    expect(seen).toEqual([0.5, 1]);
    const cancel = () => Promise.reject(new Error('Cancelled'));
    await expect(readSources(sources, { tolerant: true, onProgress: cancel })).rejects.toThrow('Cancelled');
  });
});
