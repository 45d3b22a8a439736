import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/engine/InputError';
import { actionFault } from '../../../src/engine/data/market/corporateAction';
import { LIMITS } from '../../../src/formats/limits';
import { writeXlsx } from '../../../src/formats/write/writeXlsx';
import { closes, read, topics } from './read';

const PRICES = 'date,symbol,close,volume\n2024-01-16,ACME,101.5,100\n';
const ACTIONS = 'date,symbol,type,amount,currency,ratio,price,other_symbol,treatment\n';

describe('a fault names its file, line and cause', () => {
  it.each([
    [`${PRICES}2024-01-17,ACME,abc,1`, 'line 3: "abc" under "close" is not a number.'],
    [`${PRICES}2024-01-17,ACME,0x10,1`, 'line 3: "0x10" under "close" is not a number.'],
    [`${PRICES}2024-01-17,ACME,1e999,1`, 'line 3: "1e999" is too large'],
    [`${PRICES}2024-01-17,ACME,1.2.3,1`, 'line 3: "1.2.3" under "close" is not a number.'],
    [
      `${PRICES}2024-01-17,ACME,"102,5",1`,
      'line 3: "102,5" under "close" is not a number with a decimal point',
    ],
    [`${PRICES}2024-01-17,ACME,-5,1`, 'line 3: the close of ACME is -5'],
    [`${PRICES}2024-01-17,ACME,0,1`, 'line 3: the close of ACME is 0'],
    [`${PRICES}2024-01-17,ACME,5,-1`, 'line 3: the volume is negative.'],
    [`${PRICES}2024-02-30,ACME,5,1`, 'line 3: "2024-02-30" under "date" is not a date.'],
    [`${PRICES}\n\nsoon,ACME,5,1`, 'line 5: "soon" under "date" is not a date.'],
    ['date,symbol,close\nsoon,ACME,5\n2024-01-17,ACME,5', 'line 2: "soon" under "date" is not a date.'],
    [`${PRICES},ACME,5,1`, 'line 3: the date is missing.'],
    [`${PRICES}2024-01-17,,5,1`, 'line 3: the ticker is missing.'],
    [`${PRICES}2024-01-17,ACME,1,020.5,100`, 'line 3: it has 5 cells where the header has 4.'],
    [`${PRICES}2024-01-17,ACME`, 'line 3: it has 2 cells where the header has 4.'],
    [
      `${PRICES}2024-01-17,"ACME,5,1\n2024-01-18,ACME,5,1\n`,
      'line 3: a quotation mark is opened and not closed.',
    ],
    [
      `${PRICES}2024-01-17,ACME,5,1\n2024-01-16,ACME,7,1`,
      'line 4: ACME has two different figures for 2024-01-16, 101.5 and 7.',
    ],
    ['date,symbol,volume\n2024-01-16,ACME,100', 'line 1: this table of prices has no close or price column'],
    ['symbol,close,volume\nACME,10,100\nACME,11,100', 'line 3: ACME is listed twice'],
    [
      'Date,Close\n13/01/2024,1\n01/14/2024,2\n15/01/2024,3',
      'line 3: "01/14/2024" is not a date with the day first',
    ],
    [
      'Date,Close\n2024-01-16 09:30,1\n2024-01-16 09:31,2\n2024-01-16 09:32,3',
      'line 3: F has two different figures',
    ],
    [
      'Date,Close,Currency,Symbol\n2024-01-16,1,GBP,A\n2024-01-17,100,GBp,A',
      'line 3: A is in GBX here, and in GBP',
    ],
    [`${ACTIONS}2024-01-16,ACME,bonanza,1,,,,,`, 'line 2: "bonanza" is not a type of action'],
    [`${ACTIONS}2024-01-16,ACME,split,,,0,,,`, 'line 2: the split needs a ratio above 0.'],
    [`${ACTIONS}2024-01-16,ACME,split,,,2,,,swap`, 'line 2: the treatment "swap" does not fit'],
    [
      'symbol,name,description,type\nA,One,"two\nlines",common\nB,Two,,stonk',
      'line 4: "stonk" is not a type of security',
    ],
    ['symbol,name,currency\nA,One,dollarz', 'line 2: "dollarz" is not a currency code'],
    ['date,symbol,free_float\n2024-01-16,A,85', 'line 2: "85" under "free_float" must be a fraction'],
    ['date,symbol,saas\n2024-01-16,A,maybe', 'line 2: "maybe" under "saas" is neither true nor false.'],
    [
      'date,symbol,own\n2024-01-16,A,1\n2024-01-16,B,2\n2024-01-16,C,l',
      'line 4: "l" under "own" is not a number.',
    ],
    ['date,currency,usd_per_unit\n2024-01-16,EUR,0', 'line 2: the rate of EUR is 0'],
    ['symbol,quantity,price\nACME,1,5\n,2,6', 'line 3: the row has neither a ticker nor a name.'],
    ['country,rate\nUS,30', 'line 2: the rate of US must be a fraction'],
    ['date,symbol,change\n2024-01-16,A,join', 'line 2: "join" is neither add nor remove.'],
  ])('%j', async (file, message) => {
    const error = await read({ 'f.csv': file }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(`f.csv, ${message}`);
  });

  it('counts lines across the chunks of a long file', async () => {
    const rows = Array.from({ length: 20_000 }, (_, at) => `2024-01-16,"S${at}",1.5,1\r\n`).join('');
    await expect(read({ 'f.csv': `${PRICES}${rows}2024-01-17,A,x,1` })).rejects.toThrow('f.csv, line 20003:');
  });

  it('in a preview, lists every fault and keeps the table to mend', async () => {
    const files = {
      'a.csv': 'Day,Foo,Volume,Bar\n2024-01-16,1.5,2,3',
      'b.csv': `${PRICES}x,ACME,1,1`,
      'c.csv': PRICES,
    };
    const { errors, previews } = await read(files, { tolerant: true });
    expect(previews.map(({ error }) => error).filter(Boolean)).toEqual(errors);
    expect(errors.at(-1)).toMatch(/^b.csv, line 3/);
    const choices = {
      'a.csv': { columns: { Foo: 'close' }, symbol: 'BOLT' },
      'b.csv': { kind: 'skip' },
    } as const;
    expect(closes((await read(files, { choices })).data)).toEqual({
      BOLT: '2024-01-16 1.5',
      ACME: '2024-01-16 101.5',
    });
  });
});

describe('what is really ambiguous', () => {
  it.each([
    [
      'dates',
      'Date,Close\n01/02/2024,1.5\n01/03/2024,2.5',
      { dateOrder: 'dmy' },
      '2024-02-01 1.5, 2024-03-01 2.5',
    ],
    [
      'decimals',
      'Date;Close\n2024-01-16;1.234\n2024-01-17;1.240',
      { decimalMark: 'comma' },
      '2024-01-16 1234, 2024-01-17 1240',
    ],
    [
      'twin columns',
      'Date,Close,Close\n2024-01-16,1.5,2.5',
      { columns: { 'Close (column 3)': 'close' } },
      '2024-01-16 2.5',
    ],
    [
      'no header',
      '2024-01-16,1.5,2.5\n2024-01-17,3.5,4.5',
      { columns: { 'Column 3': 'close' } },
      '2024-01-16 2.5, 2024-01-17 4.5',
    ],
    [
      'unknown words',
      'Datum,Otevření,Max,Min,Zavření\n2024-01-16,10.1,10.4,10,10.2',
      { columns: { Zavření: 'close' } },
      '2024-01-16 10.2',
    ],
  ])('is refused until it is settled: %s', async (_, file, choices, expected) => {
    const files = { 'ACME.csv': file };
    await expect(read(files, { advice: (topic) => `Choose ${topic}.` })).rejects.toThrow(
      `Choose ${Object.keys(choices)[0]}.`,
    );
    const { previews, questions } = await read(files, { tolerant: true });
    expect(questions.some(({ blocking }) => blocking)).toBe(true);
    const remembered = await read(files, { layouts: { [previews[0].layout]: choices } });
    expect(closes(remembered.data)).toEqual({ ACME: expected });
  });

  it('lets a date far down a long file settle the order', async () => {
    const rows = Array.from({ length: 9000 }, (_, at) => `02/01/2024,S${at},1.5\n`).join('');
    const { data } = await read({ 'f.csv': `date,symbol,close\n${rows}13/01/2024,S0,2` });
    expect(closes(data).S0).toBe('2024-01-02 1.5, 2024-01-13 2');
  });

  it('takes the order that gives trading days, and says so', async () => {
    const rows = [2, 3, 4, 5, 8, 9, 10].map((date) => `${date}/1/2024,F,1.5`);
    const reading = await read({ 'f.csv': `date,symbol,close\n${rows.join('\n')}` });
    expect(closes(reading.data).F).toMatch(/^2024-01-02 1.5, 2024-01-03/);
    expect(topics(reading)).toEqual(['dateOrder']);
  });

  it('does not take a wide table of volumes for closes', async () => {
    await expect(read({ 'volumes.csv': 'Date,ACME,BOLT\n2024-01-16,100,200' })).rejects.toThrow(
      /would be read as closes/,
    );
  });
});

describe('limits', () => {
  it('refuses a file that is too large without reading it', async () => {
    const content = { size: LIMITS.fileBytes + 1, read: () => expect.unreachable() };
    await expect(read({ 'f.csv': content })).rejects.toThrow(
      'f.csv: over the limit of 4,000 MB for one file.',
    );
  });

  it('refuses a zip that would unpack to too much', async () => {
    const zip = zipSync({ 'a.csv': strToU8(PRICES) });
    const directory = Buffer.from(zip).indexOf('PK\x01\x02');
    new DataView(zip.buffer).setUint32(directory + 24, LIMITS.unpackedBytes + 1, true);
    await expect(read({ 'f.zip': zip })).rejects.toThrow('over the limit of 4,000 MB once unpacked');
  });

  it.each([
    ['columns', strToU8(`date${',A'.repeat(LIMITS.columns)}\n2024-01-16,1`), /30,000 columns/],
    ['one endless row', gzipSync(new Uint8Array(3 * LIMITS.rowBytes).fill(97)), /4 MB for one row/],
    [
      'rows of one security',
      strToU8(PRICES + '2024-01-16,ACME,101.5,100\n'.repeat(300_000)),
      /rows for one security/,
    ],
    ['empty rows', gzipSync(new Uint8Array(LIMITS.rows + 1).fill(10), { level: 1 }), /60,000,000 rows/],
    ['archives', gzipSync(gzipSync(gzipSync(gzipSync(strToU8(PRICES))))), /archives within one another/],
  ])('refuses too much of: %s', async (_, content, message) => {
    await expect(read({ 'f.csv': content })).rejects.toThrow(message);
  });
});

describe('fuzzing', () => {
  const SEEDS = [
    `${PRICES}2024-01-17,ACME,102,200\n2024-01-17,BOLT,20,1\n`,
    `${ACTIONS}2024-01-16,ACME,dividend,0.5,EUR,,,,\n2024-01-17,ACME,spin_off,,,0.5,10,BOLT,drop\n`,
    'Date,Open,High,Low,Close,Adj Close,Volume\n01/16/2024,1,1,1,"1,000.5",990.1,1.2M\n01/17/2024,1,1,1,990,990,5\n',
    'Price,Close,Close\nTicker,ACME,BOLT\nDate,,\n2024-01-16,1.5,2\n2024-01-17,2.5,3\n',
    'Datum;USD;JPY;GBP\n16.01.2024;1,1;160,5;0,85\n',
    'Fund as of,"Jan 16, 2024"\n\nTicker,Name,Shares,Price,Weight (%),Date Acquired\nACME,Acme,"1,000",$5.5,99.5,1/2/2020\n-,US Dollar,5,1,0.5,\nTotal,,,,100\n',
    'Symbol,Name,Last Sale,Market Cap,Country,Beta\nACME,Acme Class A,$10,2B,Japan,1.1\nBOLT,Bolt,$5,1B,,\n',
    'date,symbol,free_float,saas,own\n2024-01-16,ACME,0.5,true,x\n',
    'Ticker,2024-01-16,2024-01-17\nACME,1.5,2\n',
  ];
  const PIECES = [
    ...',;\t\n\r"\'-./:%$()e09 \0é',
    '',
    '\n\n',
    'NaN',
    '1e400',
    'Date',
    'Close',
    'symbol',
    '2024-01-16',
    '__proto__',
    'constructor',
    'Header',
    '#',
  ];

  async function endsWell(name: string, content: string | Uint8Array) {
    const reading = await read({ [name]: content }).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!reading) return;
    for (const { days, closes } of reading.data.prices.values()) {
      expect(closes.every((close, at) => close > 0 && close < Infinity && !(days[at] <= days[at - 1]))).toBe(
        true,
      );
    }
    for (const { values } of reading.data.fx.values())
      expect(values.every((rate) => rate > 0 && rate < Infinity)).toBe(true);
    expect(reading.data.actions.map(actionFault).filter(Boolean)).toEqual([]);
    expect(JSON.stringify([reading.statements, reading.data.facts, reading.data.actions])).not.toContain(
      ':null',
    );
  }

  it('ends in a sound result or a clear error for damaged text', async () => {
    const edit = fc.tuple(fc.nat(400), fc.nat(12), fc.constantFrom(...PIECES));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...SEEDS), fc.array(edit, { maxLength: 5 }), (seed, edits) => {
        const damaged = edits.reduce((file, [at, cut, piece]) => {
          const start = at % (file.length + 1);
          return file.slice(0, start) + piece + file.slice(start + cut);
        }, seed);
        return endsWell('ACME.csv', damaged);
      }),
      { seed: 4, numRuns: 1500 },
    );
  });

  it('ends in a sound result or a clear error for damaged archives and workbooks', async () => {
    const workbook = await writeXlsx([
      { name: 'ACME', columns: ['Date', 'Close'], rows: [['2024-01-16', 1.5]] },
    ]);
    const seeds = [
      gzipSync(strToU8(PRICES)),
      zipSync({ 'a.csv': strToU8(PRICES) }),
      new Uint8Array(await workbook.arrayBuffer()),
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...seeds),
        fc.nat(),
        fc.nat(255),
        fc.boolean(),
        (seed, at, byte, cut) =>
          endsWell('f.bin', cut ? seed.slice(0, at % seed.length) : seed.with(at % seed.length, byte)),
      ),
      { seed: 4, numRuns: 300 },
    );
  });
});
