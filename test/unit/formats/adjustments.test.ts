import { describe, expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { mergeMarketData } from '../../../src/engine/data/dataset/mergeMarketData';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import type { MarketData } from '../../../src/engine/data/market/marketData';
import { preset } from '../../../src/engine/rules/presets';
import { actions, basisOf, closes, read, topics } from './read';

/** Per cent returns of an index of the data's stocks, from its first day to its last. */
function returnsOf(data: MarketData) {
  const { levels } = calculateIndex(buildMarket(data), preset('equal-weight'));
  const percent = (series: Float64Array) => Number((100 * (series.at(-1)! / series[0] - 1)).toFixed(1)) + 0;
  return { price: percent(levels.pr), total: percent(levels.gtr) };
}

const plain = (first: number, second: number) =>
  `Date,Open,Close\n2024-01-16,1,${first}\n2024-01-17,1,${second}`;
const split = (ratio: string) => `Date,Stock Splits\n2024-01-17,${ratio}`;

describe('never adjusting twice', () => {
  it('does not apply a split to closes that are already adjusted for it', async () => {
    const reading = await read({ 'ACME.csv': plain(200, 200), 'ACME_splits.csv': split('5:1') });
    expect([basisOf(reading.data, 'ACME'), topics(reading)]).toEqual(['split_adjusted', []]);
    expect(returnsOf(reading.data)).toEqual({ price: 0, total: 0 });
  });

  it.each(['2:1', '2/1', '2-for-1', '02:01', '2:01:00 AM', '2.0'])(
    'reads %s as two shares for one',
    async (ratio) => {
      const { data } = await read({ 'ACME.csv': plain(100, 50), 'ACME_splits.csv': split(ratio) });
      expect(basisOf(data, 'ACME')).toBe('traded');
      expect(returnsOf(data)).toEqual({ price: 0, total: 0 });
    },
  );

  it('multiplies an old share count by the price as it was traded', async () => {
    const { data } = await read({
      'ACME.csv': 'Date,Close,Adj Close\n2024-01-16,100,100\n2024-01-17,90,90',
      'ACME_splits.csv': split('1:50'),
    });
    expect([...buildMarket(data).prices].map((price, day) => price * [100, 2][day])).toEqual([200, 180]);
  });

  it('scales a dividend paid before a later split', async () => {
    const reading = await read({
      'ACME.csv': 'Date,Close/Last\n01/16/2024,$60\n01/17/2024,$60\n01/18/2024,$60',
      'actions.csv':
        'date,symbol,type,amount,ratio\n2024-01-17,ACME,dividend,1.50,\n2024-01-18,ACME,split,,5',
    });
    expect(returnsOf(reading.data)).toEqual({ price: 0, total: 0.5 });
  });

  it('derives a dividend from the close and the adjusted close', async () => {
    const { data } = await read({ 'ACME.csv': 'Date,Close,Adj Close\n2024-01-16,100,98\n2024-01-17,98,98' });
    expect(actions(data)).toEqual(['2024-01-17 ACME dividend 2 split_adjusted']);
    expect(returnsOf(data)).toEqual({ price: -2, total: 0 });
  });

  it('does not add a dividend to a close that includes it', async () => {
    const { data } = await read({
      'ACME.csv':
        'Date,Open,High,Low,Close,Volume,Dividends,Stock Splits\n2024-01-16,1,1,1,98,1,0,0\n2024-01-17,1,1,1,98,1,2,0',
    });
    expect(basisOf(data, 'ACME')).toBe('total_return');
    expect(returnsOf(data)).toEqual({ price: -2, total: 0 });
  });

  it('knows only total return from an adjusted close alone', async () => {
    const { data } = await read({ 'ACME.csv': 'Date,Adj Close\n2024-01-16,98\n2024-01-17,99' });
    expect(buildMarket(data).securities[0].totalReturnOnly).toBe(true);
  });

  it('derives a split, and a dividend on the same day, from traded closes', async () => {
    const { data } = await read({
      'ACME.csv': 'date,close,adjusted_close\n2024-01-16,100,49.5\n2024-01-17,49.5,49.5',
    });
    expect(actions(data)).toEqual(['2024-01-17 ACME dividend 0.5', '2024-01-17 ACME split 2']);
    expect(returnsOf(data)).toEqual({ price: -1, total: 0 });
  });

  it("derives dividends that a vendor sized against the ex-date's close", async () => {
    const adjusted = ((100 * 97) / (97 + 0.53)).toFixed(10);
    const { data } = await read({
      'ACME.csv': `date,close,adjusted_close\n2024-01-16,100,${adjusted}\n2024-01-17,97,97`,
    });
    expect(actions(data)).toEqual(['2024-01-17 ACME dividend 0.53 split_adjusted']);
  });

  it('derives a consolidation on uneven terms', async () => {
    const { data } = await read({
      'ACME.csv': 'date,close,adjusted_close\n2024-01-16,87,100\n2024-01-17,100,100',
    });
    expect([actions(data), basisOf(data, 'ACME')]).toEqual([['2024-01-17 ACME split 0.87'], 'traded']);
  });

  it('takes no rounding for a dividend', async () => {
    const rows = Array.from({ length: 25 }, (_, at) => {
      const close = 20 + at * 0.37;
      return `2024-01-${String(at + 1).padStart(2, '0')},${close.toFixed(2)},${(close * 0.8137).toFixed(2)}`;
    });
    expect(actions((await read({ 'ACME.csv': `Date,Close,Adj Close\n${rows.join('\n')}` })).data)).toEqual(
      [],
    );
  });

  it('counts a dividend once that is both listed and shown by the adjusted close', async () => {
    const prices = { 'ACME.csv': 'Date,Close,Adj Close\n2024-01-16,100,97.9990\n2024-01-17,98,98' };
    const listed = { 'ACME (1).csv': 'Date,Dividends\n2024-01-17,2' };
    expect(actions((await read({ ...prices, ...listed })).data)).toEqual([
      '2024-01-17 ACME dividend 2 split_adjusted',
    ]);
    const later = mergeMarketData((await read(prices)).data, (await read(listed)).data);
    expect([actions(later.data), later.conflicts]).toEqual([
      ['2024-01-17 ACME dividend 2 split_adjusted'],
      [],
    ]);
  });

  it('applies a split once, however often it is imported', async () => {
    const { data } = await read({
      'ACME.csv': plain(100, 50),
      'ACME_splits.csv': split('2:1'),
      'ACME splits 2.csv': split('2'),
    });
    const twice = mergeMarketData(data, data);
    expect([actions(twice.data), twice.conflicts]).toEqual([['2024-01-17 ACME split 2'], []]);
    expect(returnsOf(twice.data).price).toBe(0);
  });

  it('asks where nothing shows the basis, and takes the answer or a securities file', async () => {
    const files = { 'ACME.csv': plain(100, 101) };
    expect(topics(await read(files))).toEqual(['priceBasis']);
    const chosen = await read(files, { choices: { 'ACME.csv': { priceBasis: 'traded' } } });
    const declared = await read({ ...files, 'securities.csv': 'symbol,price_basis\nACME,total_return' });
    expect([basisOf(chosen.data, 'ACME'), basisOf(declared.data, 'ACME')]).toEqual([
      'traded',
      'total_return',
    ]);
    expect([topics(chosen), topics(declared)]).toEqual([[], []]);
  });
});

describe("vendors' faults", () => {
  it('warns of a split that is listed but not adjusted for', async () => {
    const { warnings } = await read({
      'ACME.csv': `Date,Close,Adj Close,Dividends,Stock Splits
        2024-01-16,500,500,0,0
        2024-01-17,101,101,0,0
        2024-01-18,100,100,0,5`,
    });
    expect(warnings).toEqual([
      expect.stringMatching(/ACME moves from 500 to 101 on 2024-01-17.*missed that split/),
    ]);
  });

  it('warns of units that flip', async () => {
    const { warnings } = await read({ 'ACME.L.csv': plain(0.145, 14.6) });
    expect(warnings).toEqual([expect.stringMatching(/ACME.L jumps about 100 times.*2024-01-17/)]);
  });

  it("warns of one company's cap on each share class, and counts it once", async () => {
    const { data, warnings } = await read({
      'screener.csv': `Symbol,Name,Last Sale,Market Cap
        ACME,Acme Inc. Class C Capital Stock,$100,2000000000
        ACMEL,Acme Inc. Class A Common Stock,$100,2000000000
        BOLT,Bolt Inc. Common Stock,$100,2000000000`,
    });
    expect(warnings).toEqual([
      expect.stringContaining("ACME and ACMEL each carry the whole company's market cap"),
    ]);
    expect(data.facts.map(({ values }) => values.shares_outstanding)).toEqual([1e7, 1e7, 2e7]);
    expect(data.securities.map(({ issuer }) => issuer)).toEqual(['ACME', 'ACME', undefined]);
  });

  it.each([
    ['GBp', 'GBX', 2430.8],
    ['GBX', 'GBX', 2430.8],
    ['GBP', 'GBP', 243_080],
    ['ZAc', 'ZAC', 2430.8],
    ['ILA', 'ILA', 2430.8],
  ])('values 1,000 shares at 243.08 %s', async (written, code, value) => {
    const { data } = await read({
      'ACME.csv': `Date,Close,Currency\n2024-01-16,243.08,${written}`,
      'fx.csv': 'date,currency,usd_per_unit\n2024-01-16,GBP,1\n2024-01-16,ZAR,1\n2024-01-16,ILS,1',
    });
    const market = buildMarket(data);
    expect(data.securities[0].currency).toBe(code);
    expect(1000 * market.prices[0] * market.fx[market.securities[0].currencyId]).toBeCloseTo(value, 8);
  });

  it.each(['America/Denver', 'Australia/Sydney'])('keeps a date as written in %s', async (zone) => {
    const before = process.env.TZ;
    process.env.TZ = zone;
    try {
      const second = zone.length % 10;
      const { data } = await read({
        'A.csv': `Date,Close\n2023-03-30 00:00:0${second}+09:00,1\n2023-03-31T23:30:0${second}-07:00,2`,
      });
      expect([...data.prices.get('A')!.days].map(isoDate)).toEqual(['2023-03-30', '2023-03-31']);
    } finally {
      if (before === undefined) delete process.env.TZ;
      else process.env.TZ = before;
    }
  });

  it('keeps tickers as text, and three spellings as one security', async () => {
    const { data } = await read({
      'prices.csv': `date,symbol,close
        2024-01-16,NA,1
        2024-01-16,NAN,2
        2024-01-16,TRUE,3
        2024-01-16,4063.T,4
        2024-01-16,NULL,5
        2024-01-16,BRK.B,6
        2024-01-17,BRK/B,7`,
      'BRK-B_dividends.csv': 'Date,Dividends\n2024-01-17,1',
      'list.csv': 'symbol,name,domicile\nBRK B,Sample,US\nNA,Sample,NA',
    });
    expect(Object.keys(closes(data))).toEqual(['NA', 'NAN', 'TRUE', '4063.T', 'NULL', 'BRK.B']);
    expect(closes(data)['BRK.B']).toBe('2024-01-16 6, 2024-01-17 7');
    expect(data.actions[0].symbol).toBe('BRK.B');
    expect(data.securities).toEqual([
      { symbol: 'BRK.B', name: 'Sample', domicile: 'US' },
      { symbol: 'NA', name: 'Sample', domicile: 'NA' },
    ]);
  });
});
