import { describe, expect, it } from 'vitest';
import { mergeMarketData } from '../../../src/engine/data/dataset/mergeMarketData';
import { exported, read, topics } from './read';

const list = (acme: number) => `Ticker,Weight (%)\nACME,${acme}\nBOLT,${97 - acme}\nUS Dollar,2\nn/a,1`;
const FILES = {
  'f/holdings/CLDX_holdings_2024-01-16.csv': list(60),
  'f/holdings/CLDX_holdings_2024-02-15.csv': list(50),
};

describe("a fund's holdings", () => {
  it('become one fund, named and dated by its files, that reads back the same', async () => {
    const files = exported((await read(FILES)).data);
    expect(files['fund_holdings.csv'].split('\n').slice(0, 6)).toEqual([
      'date,fund,symbol,name,weight,quantity',
      '2024-01-16,CLDX,$CASH,US Dollar,0.02,',
      '2024-01-16,CLDX,ACME,,0.6,',
      '2024-01-16,CLDX,BOLT,,0.37,',
      '2024-01-16,CLDX,n/a,,0.01,',
      '2024-02-15,CLDX,$CASH,US Dollar,0.02,',
    ]);
    expect(exported((await read(files)).data)).toEqual(files);
  });

  it('may be of several funds in one file', async () => {
    const { data } = await read({
      'x.csv': 'date,fund,symbol,weight\n2024-01-16,AAA,ACME,1\n2024-01-16,BBB,ACME,1',
    });
    expect(data.fundHoldings.map(({ fund }) => fund)).toEqual(['AAA', 'BBB']);
  });

  it("are not a client's positions or a model", async () => {
    const { data } = await read({
      'holdings 2024-01-16.csv': 'Symbol,Quantity\nACME,5',
      'model 2024-01-16.csv': list(60),
    });
    expect(data.fundHoldings).toEqual([]);
  });

  it('are asked about without a date', async () => {
    const files = { 'CLDX_holdings.csv': list(60) };
    expect(topics(await read(files))).toEqual(['asOf']);
    expect((await read(files, { defaults: { asOf: '2024-01-16' } })).data.fundHoldings).toHaveLength(4);
  });

  it('are never replaced in silence', async () => {
    const other = { 'CLDX_holdings_2024-01-16.csv': list(61) };
    await expect(read({ ...FILES, ...other })).rejects.toThrow(/disagree on what CLDX held on 2024-01-16/);
    const { data, conflicts } = mergeMarketData((await read(FILES)).data, (await read(other)).data);
    expect([data.fundHoldings.length, conflicts.map(({ subject }) => subject)]).toEqual([8, ['fund']]);
  });

  it('give their name to a bare price beside them, and their details to securities with prices', async () => {
    const { data } = await read({
      'f/CLDX_holdings_2024-01-16.csv': 'Ticker,Name,Sector,Weight\nACME,Acme Corp,Energy,1',
      'f/ACME.csv': 'Date,Close\n2024-01-16,5',
      'f/fund-price.csv': 'Date,Close\n2024-01-16,20',
      'f/workings.csv': 'date,mine,fund\n2024-01-16,100,100',
    });
    expect([...data.prices.keys()].sort()).toEqual(['ACME', 'CLDX']);
    expect(data.securities).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ symbol: 'CLDX', type: 'etf' }),
        expect.objectContaining({ name: 'Acme Corp', sector: 'Energy' }),
      ]),
    );
  });
});
