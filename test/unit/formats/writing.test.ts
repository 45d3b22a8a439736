import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { mergeMarketData } from '../../../src/engine/data/dataset/mergeMarketData';
import { EMPTY_MARKET_DATA } from '../../../src/engine/data/market/marketData';
import { holdingsTable } from '../../../src/formats/write/holdingsTable';
import { writeCsv } from '../../../src/formats/write/writeCsv';
import { writeXlsx } from '../../../src/formats/write/writeXlsx';
import { zipDataSet } from '../../../src/formats/write/zipDataSet';
import { exported, read } from './read';

const NATIVE = {
  'prices.csv':
    'date,symbol,close,volume\n2024-01-16,ACME,0.30000000000000004,\n2024-01-17,ACME,1e-7,0\n2024-01-16,bolt,1.234,5\n',
  'securities.csv': `symbol,name,issuer,type,exchange,listing_country,domicile,currency,sector,description,price_basis
ACME,'=1+1,,reit,XLON,GB,NA,GBX,Real estate,"Two
lines, ""quoted""",split_adjusted
bolt,Bolt,ACME,,,,,,,,
`,
  'facts.csv':
    'date,symbol,free_float,price,region,saas\n2024-01-16,ACME,0.5,-2,NA,true\n2024-01-17,ACME,,,EU,false\n',
  'actions.csv': `date,symbol,type,amount,currency,ratio,price,other_symbol,treatment,amount_basis
2024-01-17,ACME,spin_off,,,0.5,0,bolt,drop,
2024-01-17,ACME,spin_off,,,0.25,,NEW,,
2024-01-17,ACME,dividend,0.1,EUR,,,,,split_adjusted
2024-01-17,ACME,dividend,0.2,,,,,,
`,
  'fx.csv': 'date,currency,usd_per_unit\n2024-01-16,GBP,1.25\n',
  'withholding.csv': 'country,rate\nGB,0\nNA,0.1\n',
  'members.csv': 'date,symbol,change\n2024-01-16,ACME,add\n2024-01-17,ACME,remove\n',
  'rates.csv': 'date,series,rate\n2024-01-16,DGS10,0.0457\n',
  'texts.csv': 'symbol,title,text\nACME,Report,"Cloud, and\nmore cloud"\n',
};

describe('the native layout', () => {
  it('is written as it was read', async () => {
    const { data, warnings, questions } = await read(NATIVE);
    expect([exported(data), warnings, questions]).toEqual([NATIVE, [], []]);
    expect(data.securities[0].name).toBe('=1+1');
  });

  it('reads back from a zip, and from one stream with a line over each kind', async () => {
    const { data } = await read(NATIVE);
    const stream = Object.entries(NATIVE)
      .map(([name, file]) => `# ${name}\n${file}`)
      .join('');
    expect((await read({ 'set.zip': await zipDataSet(data) })).data).toEqual(data);
    expect(exported((await read({ 'all.csv': stream })).data)).toEqual(NATIVE);
  });

  it('has templates that import without complaint once one is filled in', async () => {
    const templates = await zipDataSet(EMPTY_MARKET_DATA, true);
    const { previews, warnings, questions } = await read({
      'templates.zip': templates,
      'mine.csv': NATIVE['prices.csv'],
    });
    expect(previews.map(({ kind }) => kind).join()).toBe(
      'actions,facts,holdings,fx,members,prices,rates,securities,texts,withholding,prices',
    );
    expect([warnings, questions]).toEqual([[], []]);
  });

  it('keeps what filings gave, and importing it again adds nothing', async () => {
    const files = {
      'securities.csv': `${NATIVE['securities.csv'].split(',price_basis')[0]},cik\nACME,,,,,,,,,,1234\n`,
      'fact_origins.csv':
        'date,symbol,fact,form,period,filed,note\n2024-01-16,ACME,equity,10-Q,2023-12-30,2024-01-16,Restated\n',
      'facts.csv': 'date,symbol,debt,equity\n2024-01-16,ACME,5,7\n',
      'texts.csv':
        'symbol,title,text,date\nACME,Note,Always,\nACME,Report,Old,2023-02-01\nACME,Report,New,2024-02-01\n',
      'segments.csv': `date,symbol,form,period,axis,breakdown,segment,revenue,total,currency,part_of,counts_for
2024-02-01,ACME,10-K,2023-12-31,product,2,Services,60,100,USD,,
2024-02-01,ACME,10-K,2023-12-31,product,2,Hosting,40,100,USD,Services,
`,
    };
    const { data, warnings } = await read(files);
    expect([exported(data), warnings]).toEqual([files, []]);
    expect(mergeMarketData(data, data)).toEqual({ data, conflicts: [] });
    const retyped = await read({ 'facts.csv': 'date,symbol,equity\n2024-01-16,ACME,8\n' });
    expect(mergeMarketData(data, retyped.data).data.facts[0].origins).toBeUndefined();
  });

  it('keeps holdings of every kind', async () => {
    const file = `symbol,name,quantity,weight,value,kind,account,price,cost,acquired
ACME,Acme,0.123456789012345678,,12.35,security,Sample account,100,10,2022-03-04
'-ACME260620P10,,-2,,-100,option,Sample account,0.5,,
A NOTE,,1000,,990,bond,Sample account,99,,
$CASH,,,,0.1,cash,Sample account,,,
`;
    const { statements } = await read({ 'holdings.csv': file });
    expect(writeCsv(holdingsTable(statements[0].lines))).toBe(file);
  });
});

describe('text stays text', () => {
  const table = (name: string) => ({
    name: 'securities',
    columns: ['symbol', 'name'],
    rows: [['ACME', name]],
  });

  it('disarms formulas in CSV, and leaves numbers alone', () => {
    const rows = [['=A1', '+x', '-x', '@x', '\tx', ' =x', -1.5, '-1.5', null, NaN, 'a;b']];
    expect(writeCsv({ name: 't', columns: ['=h'], rows })).toBe(
      `'=h\n'=A1,'+x,'-x,'@x,"'\tx",' =x,-1.5,-1.5,,,"a;b"\n`,
    );
  });

  it('writes no formula into a workbook', async () => {
    const parts = unzipSync(new Uint8Array(await (await writeXlsx([table('=SUM(A1)')])).arrayBuffer()));
    const xml = Object.values(parts)
      .map((part) => strFromU8(part))
      .join('');
    expect(xml).toContain('=SUM(A1)');
    expect(xml).not.toMatch(/<f[ >]/);
  });

  it('reads any name back unchanged', async () => {
    const names = fc
      .string({ unit: fc.constantFrom(...`ab1=+-@'",; <&é\n`), maxLength: 8 })
      .map((each) => `${each.trimStart()}x`);
    await fc.assert(
      fc.asyncProperty(names, async (name) => {
        const { data } = await read({ 's.csv': new Blob([writeCsv(table(name))]) });
        expect(data.securities).toEqual([{ symbol: 'ACME', name }]);
      }),
      { seed: 1, numRuns: 500 },
    );
    const { data } = await read({ 's.xlsx': await writeXlsx([table('=1+<b>&')]) });
    expect(data.securities).toEqual([{ symbol: 'ACME', name: '=1+<b>&' }]);
  });
});
