import { describe, expect, it } from 'vitest';
import { actions, basisOf, closes, exported, read } from './read';

describe('dates', () => {
  it('names the line of a year far in the future', async () => {
    await expect(read({ 'p.csv': 'date,symbol,close\n2024-01-16,A,1\n2124-01-17,A,1' })).rejects.toThrow(
      'p.csv, line 3: "2124-01-17" is far in the future',
    );
    expect(
      (await read({ 'p.csv': 'date,symbol,close\n2024-01-16,A,1\n2094-01-17,A,1' })).warnings[0],
    ).toMatch(/line 3 is dated 2094-01-17/);
  });

  it('moves local midnight that was written in UTC, but not in Tel Aviv', async () => {
    const file = 'Date,Close\n2024-03-03 23:00:00+00:00,1\n2024-03-04 23:00:00+00:00,2';
    expect(closes((await read({ 'ACME.PA.csv': file, 'BOLT.TA.csv': file })).data)).toEqual({
      'ACME.PA': '2024-03-04 1, 2024-03-05 2',
      'BOLT.TA': '2024-03-03 1, 2024-03-04 2',
    });
  });
});

describe('payments', () => {
  it('restates a dividend that the adjusted close shows to be from before a split', async () => {
    const { data, warnings } = await read({
      'ACME.csv':
        'Date,Close,Adj Close,Dividend\n2024-03-06,50,49.5001,\n2024-03-07,50,49.5001,\n2024-03-08,49.5,49.5,1.5',
    });
    expect(actions(data)).toEqual(['2024-03-08 ACME dividend 0.5 split_adjusted']);
    expect(warnings[0]).toMatch(/other side of a split/);
  });

  it("adds a fund's capital gains to its income, and keeps them apart", async () => {
    const { data } = await read({
      'ACMEX.csv': 'Ex-Date,Dividend,Short-Term Capital Gain,Long-Term Capital Gain\n2022-12-16,5,1,3',
    });
    expect(data.actions).toMatchObject([{ amount: 9, capitalGain: 4 }]);
    expect((await read(exported(data))).data.actions).toEqual(data.actions);
  });

  it('does not take a money fund at 1 to be adjusted for its dividends', async () => {
    const { data } = await read({
      'ACMXX.csv':
        'Date,Open,High,Low,Close,Volume,Dividends,Stock Splits\n2022-01-28,1,1,1,1,0,0,0\n2022-01-31,1,1,1,1,0,0.004,0',
    });
    expect(basisOf(data, 'ACMXX')).toBe('traded');
  });

  it.each([
    ['its code', 'DISTCD,DIVAMT', ',', '3763,20'],
    ['its factor', 'FACPR,DIVAMT', ',', '0.25,20'],
    ['its cumulative factor', 'CFACPR,DIVAMT', '1.25,', '1,20'],
  ])('reads a spin-off that CRSP marks by %s', async (_, header, before, on) => {
    const { data } = await read({
      'crsp.csv': `PERMNO,date,TICKER,PRC,${header}\n1,2020-01-02,ACME,100,${before}\n1,2020-01-03,ACME,80,${on}`,
    });
    expect(data.actions).toMatchObject([{ type: 'spin_off', ratio: 1, price: 20 }]);
  });

  it('leaves out a kind of action that is unknown, but not one that is misspelt', async () => {
    const file = (type) => ({
      'a.csv': `date,action,ticker,value\n2024-03-14,split,ACME,2\n2024-03-15,${type},ACME,3`,
    });
    expect((await read(file('relisted'))).warnings[0]).toMatch(/\("relisted"\) are left out: line 3/);
    await expect(read(file('spilt'))).rejects.toThrow('line 3: "spilt" is not a type of action');
  });
});

it('refuses too many securities × days, and names the stray date', async () => {
  const rows = Array.from({ length: 12_000 }, (_, at) => `2024-01-16,S${at},1\n`).join('');
  await expect(read({ 'p.csv': `date,symbol,close\n${rows}1990-01-02,S7,1` })).rejects.toThrow(
    /securities × days. S7 has a close on 1990-01-02/,
  );
});
