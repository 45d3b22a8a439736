import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { nativeFiles } from '../../../src/formats/write/nativeFiles';
import { writeXlsx } from '../../../src/formats/write/writeXlsx';
import { read } from './read';

const PREAMBLE =
  'This file was created by CMPT_ME_BEME_RETS using the 202403 CRSP database.\nIt is invented, for a test.\n\n';
const MONTHLY = `${PREAMBLE},Mkt-RF,SMB,HML,RF
202401,    0.70,   -1.10,  -99.99,    0.45
202402,    2.10,   -0.20,   -1.50,    0.41

 Annual Factors: January-December 
,Mkt-RF,SMB,HML,RF
  2023,   21.00,   -3.00,  -13.00,    5.00

Copyright 2024 Nobody
`;
const MONTHS = {
  'US monthly Mkt-RF': '2024-01-31 0.007, 2024-02-29 0.021',
  'US monthly SMB': '2024-01-31 -0.011, 2024-02-29 -0.002',
  'US monthly HML': '2024-02-29 -0.015',
  'US monthly RF': '2024-01-31 0.0045, 2024-02-29 0.0041',
};

const written = ({ data }) =>
  Object.fromEntries(
    [...data.factors].map(([name, { days, values }]) => [
      name,
      Array.from(days, (day, at) => `${isoDate(day)} ${values[at]}`).join(', '),
    ]),
  );
const zipped = (name, text) => zipSync({ [name]: strToU8(text.replaceAll('\n', '\r\n')) });

test.each([
  ['zipped', 'Factors_CSV.zip', zipped('Factors.CSV', MONTHLY)],
  [
    'as text in columns',
    'Factors_TXT.zip',
    zipped('Factors.txt', MONTHLY.replace(/^,/gm, '        ').replaceAll(',', '  ')),
  ],
  [
    'saved by a German spreadsheet',
    'Factors.csv',
    MONTHLY.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2'),
  ],
  [
    'with the latest first',
    'f.csv',
    'Date,Mkt-RF,SMB,HML,RF\n2024-02,2.1,-0.2,-1.5,0.41\n2024-01,0.7,-1.1,,0.45',
  ],
  [
    'in fractions',
    'f.csv',
    'date,mktrf,smb,hml,rf\n2024-01-01,0.007,-0.011,NA,0.0045\n2024-02-01,0.021,-0.002,-0.015,0.0041',
  ],
])('a monthly file is read %s, without its years or its missing value', async (_, name, content) => {
  expect(written(await read({ [name]: content }))).toEqual(MONTHS);
});

test('a workbook of factors is read alike', async () => {
  const rows = [
    [202401, 0.7, -1.1, -99.99, 0.45],
    [202402, 2.1, -0.2, -1.5, 0.41],
  ];
  const content = await writeXlsx([
    { name: 'Factors', columns: ['Month', 'Mkt-RF', 'SMB', 'HML', 'RF'], rows },
  ]);
  expect(written(await read({ 'factors.xlsx': content }))).toEqual(MONTHS);
});

test('five factors, momentum and another region’s file each keep their own series', async () => {
  const reading = await read({
    'F-F_5_Factors_daily.CSV': `${PREAMBLE},Mkt-RF,SMB,HML,RMW,CMA,RF\n20240102,1,2,3,4,5,0.02\n20240103,1,2,3,4,5,0.02`,
    'F-F_Momentum_Factor_daily.CSV': `${PREAMBLE},Mom   ,\n20240102,  -2.5,\n20240103,-999,\n`,
    'Developed_ex_US_MOM_Factor.csv':
      ',WML\n202401    ,0.77\n\nAnnual Factors:\nJanuary-December\n\n,WML\n2023  ,4.0',
  });
  expect(written(reading)).toMatchObject({
    'US daily SMB5': '2024-01-02 0.02, 2024-01-03 0.02',
    'US daily Mom': '2024-01-02 -0.025',
    'Developed ex US monthly Mom': '2024-01-31 0.0077',
  });
  expect(reading.data.factors.size).toBe(8);
});

test('exported factors are imported as they were', async () => {
  const { data } = await read({ 'f.csv': MONTHLY });
  const files = Object.fromEntries(nativeFiles(data).map(({ name, parts }) => [name, [...parts()].join('')]));
  expect(written(await read({ 'factors.csv': files['factors.csv'] }))).toEqual(MONTHS);
});

test.each([
  ['weekly', ',Mkt-RF,RF\n20240105,1,0.1\n20240112,1,0.1\n20240119,1,0.1', 'are weekly'],
  ['of industries', `${PREAMBLE},Food,Oil\n202401,1,2`, 'only the three factors'],
])('a file that is %s is named and left out', async (_, content, warning) => {
  const { data, warnings } = await read({ 'f.csv': content, 'g.csv': MONTHLY });
  expect([data.factors.size, warnings]).toEqual([4, [expect.stringContaining(warning)]]);
});

test.each([
  ['202401,1,0.1\n202402,x,0.1', 'line 3: "x" under Mkt-RF is not a number'],
  ['202401,1,0.1\n202402,1', 'line 3: the row ends before its RF'],
  ['202401,1,0.1\n202413,1,0.1', 'line 3: "202413" is not a date'],
  ['202401,1,0.1\n202401,2,0.1', 'line 3: 2024-01-31 is given twice'],
  ['202401,1,0.1\n202402,1,5,0.1', 'line 3: the row has more cells'],
  ['202401,250,0.1', 'line 2: 250 under Mkt-RF is too large'],
  ['202401,1,0.1\nn/a,1,0.1', 'line 3: "n/a" is not a date'],
  ['', 'no dates such as'],
])('%j is refused', async (rows, message) => {
  await expect(read({ 'f.csv': `,Mkt-RF,RF\n${rows}` })).rejects.toThrow(message);
});

test('prices of the tickers RF, CMA and MOM are still prices', async () => {
  const { data } = await read({ 'banks.csv': 'Date,RF,CMA,MOM\n2024-01-02,19,55,20\n2024-01-03,18,54,21' });
  expect([[...data.prices.keys()].sort(), data.factors.size]).toEqual([['CMA', 'MOM', 'RF'], 0]);
});
