import { describe, expect, it } from 'vitest';
import { mergeMarketData } from '../../../../../src/engine/data/dataset/mergeMarketData';
import { symbolKey, symbolMatcher } from '../../../../../src/engine/data/dataset/symbolKey';
import { actions, basisOf, closes, exported, read } from '../../../formats/read';

async function merge(old: Record<string, string>, incoming: Record<string, string>) {
  const { data, conflicts } = mergeMarketData((await read(old)).data, (await read(incoming)).data);
  return { data, messages: conflicts.map(({ message }) => message) };
}

const prices = (...rows: string[]) => ({ 'prices.csv': `date,symbol,close,volume\n${rows.join('\n')}` });
const listed = (...rows: string[]) => ({
  'actions.csv': `date,symbol,type,amount,ratio,other_symbol\n${rows.join('\n')}`,
});
const nasdaq = (...rows: string[]) => ({ 'A.csv': `Date,Close/Last,Volume\n${rows.join('\n')}` });

describe('importing again', () => {
  it('changes nothing when the files are the same', async () => {
    const files = {
      ...prices('2024-01-16,A,1,1'),
      ...listed(
        '2024-01-16,A,dividend,1,,',
        '2024-01-16,A,dividend,1,,',
        '2024-01-16,A,spin_off,,1,B',
        '2024-01-16,A,spin_off,,1,C',
      ),
      'facts.csv': 'date,symbol,beta\n2024-01-16,A,1',
      'members.csv': 'date,symbol,change\n2024-01-16,A,add',
      'fx.csv': 'date,currency,usd_per_unit\n2024-01-16,EUR,1.1',
      'A.txt': 'A maker of things.',
    };
    const { data, messages } = await merge(files, files);
    expect([exported(data), messages]).toEqual([exported((await read(files)).data), []]);
    expect(data.actions).toHaveLength(4);
  });

  it('adds new days, takes changed closes, and reports them', async () => {
    const { data, messages } = await merge(
      prices('2024-01-16,BRK.B,1,7', '2024-01-17,BRK.B,2,8', '2024-01-19,BRK.B,4,9'),
      prices('2024-01-17,BRK-B,2.5,', '2024-01-18,BRK-B,3,1', '2024-01-19,BRK-B,4.5,2'),
    );
    expect(closes(data)).toEqual({ 'BRK.B': '2024-01-16 1, 2024-01-17 2.5, 2024-01-18 3, 2024-01-19 4.5' });
    expect([...data.prices.get('BRK.B')!.volumes]).toEqual([7, 8, 1, 2]);
    expect(messages).toEqual(['BRK.B: the close of 2024-01-17 was 2 and is now 2.5 (and 1 more).']);
  });

  it('keeps fields and facts that the newer file leaves blank', async () => {
    const { data, messages } = await merge(
      { 's.csv': 'symbol,name,sector\nA,Old,Energy', 'facts.csv': 'date,symbol,beta,own\n2024-01-16,A,1,2' },
      { 's.csv': 'symbol,name,sector\nA,New,', 'facts.csv': 'date,symbol,beta,own\n2024-01-16,A,,3' },
    );
    expect([data.securities, data.facts[0].values]).toEqual([
      [{ symbol: 'A', name: 'New', sector: 'Energy' }],
      { beta: 1, own: 3 },
    ]);
    expect(messages).toEqual([
      'A: the name was "Old" and is now "New".',
      'A: own on 2024-01-16 was 2 and is now 3.',
    ]);
  });

  it.each([
    [
      'a corrected amount',
      ['2024-01-16,A,dividend,1,,'],
      ['2024-01-16,A,dividend,1.5,,'],
      ['2024-01-16 A dividend 1.5'],
      1,
    ],
    [
      'a split dated differently',
      ['2024-01-12,A,split,,2,'],
      ['2024-01-16,A,split,,2,'],
      ['2024-01-16 A split 2'],
      1,
    ],
    [
      'a stock dividend given as a split',
      ['2024-01-16,A,stock_dividend,,0.05,'],
      ['2024-01-16,A,split,,1.05,'],
      ['2024-01-16 A stock_dividend 0.05'],
      0,
    ],
    [
      'a dividend since marked special',
      ['2024-01-16,A,special_dividend,9,,'],
      ['2024-01-16,A,dividend,9,,'],
      ['2024-01-16 A special_dividend 9'],
      0,
    ],
    [
      'two payments given as their sum',
      ['2024-01-16,A,dividend,1,,', '2024-01-16,A,special_dividend,9,,'],
      ['2024-01-16,A,dividend,10,,'],
      ['2024-01-16 A dividend 10'],
      1,
    ],
    [
      'a sum given as two payments',
      ['2024-01-16,A,dividend,10,,'],
      ['2024-01-16,A,dividend,1,,', '2024-01-16,A,special_dividend,9,,'],
      ['2024-01-16 A dividend 1', '2024-01-16 A special_dividend 9'],
      1,
    ],
    [
      'a special beside an ordinary dividend',
      ['2024-01-16,A,dividend,1,,'],
      ['2024-01-16,A,special_dividend,9,,'],
      ['2024-01-16 A dividend 1', '2024-01-16 A special_dividend 9'],
      0,
    ],
  ])('counts each action once: %s', async (_, old, incoming, expected, conflicts) => {
    const { data, messages } = await merge(listed(...old), listed(...incoming));
    expect([actions(data), messages.length]).toEqual([expected, conflicts]);
  });

  it('prefers a dividend as paid to the same one restated', async () => {
    const { data, messages } = await merge(listed('2024-01-16,A,dividend,0.8,,'), {
      'A.csv': 'Date,Dividends\n2024-01-16,0.2',
    });
    expect([actions(data), messages]).toEqual([['2024-01-16 A dividend 0.8'], []]);
  });
});

describe('downloads from before and after a split', () => {
  it('restates the older closes and dividends where the two overlap', async () => {
    const { data, messages } = await merge(
      {
        ...nasdaq('01/16/2024,400,10', '01/17/2024,404,10', '01/18/2024,408,10'),
        'A (1).csv': 'Date,Dividends\n2024-01-16,2',
      },
      nasdaq('01/17/2024,101,40', '01/18/2024,102,40', '01/19/2024,103,40'),
    );
    expect(closes(data).A).toBe('2024-01-16 100, 2024-01-17 101, 2024-01-18 102, 2024-01-19 103');
    expect([data.prices.get('A')!.volumes[0], data.actions[0].amount]).toEqual([40, 0.5]);
    expect(messages).toEqual([expect.stringContaining('0.25 times the older')]);
  });

  it('puts older traded closes on the basis of newer adjusted ones', async () => {
    const { data } = await merge(
      { ...prices('2024-01-16,A,400,10', '2024-01-17,A,101,40'), ...listed('2024-01-17,A,split,,4,') },
      nasdaq('01/17/2024,101,40', '01/18/2024,102,40'),
    );
    expect([closes(data).A, basisOf(data, 'A')]).toEqual([
      '2024-01-16 100, 2024-01-17 101, 2024-01-18 102',
      'split_adjusted',
    ]);
  });

  it('takes native closes that replace adjusted ones as traded', async () => {
    const { data } = await merge(nasdaq('01/16/2024,100,1'), prices('2024-01-16,A,400,1'));
    expect([closes(data).A, basisOf(data, 'A')]).toEqual(['2024-01-16 400', 'traded']);
  });

  it('does not join them where they only meet', async () => {
    const { data, messages } = await merge(nasdaq('01/16/2024,400,1'), nasdaq('01/17/2024,101,1'));
    expect([closes(data).A, messages]).toEqual([
      '2024-01-17 101',
      [expect.stringContaining('cannot be joined')],
    ]);
  });

  it('does not join closes with dividends to closes without', async () => {
    const { data, messages } = await merge(nasdaq('01/16/2024,100,1'), {
      'A.csv': 'Date,Adj Close\n2024-01-17,99',
    });
    expect([closes(data).A, basisOf(data, 'A')]).toEqual(['2024-01-17 99', 'total_return']);
    expect(messages[0]).toContain('cannot be joined');
  });
});

describe('tickers', () => {
  it('has one key for every spelling of a share class, and others for other listings', () => {
    expect(
      new Set(['BRK.B', 'brk/b', 'BRK-B', 'BRK B', 'BRK/B US Equity', 'BRK-B.US'].map(symbolKey)).size,
    ).toBe(1);
    expect(new Set(['BP', 'BP.L', 'BPL', 'BP.TO'].map(symbolKey)).size).toBe(4);
  });

  it('finds the known spelling', () => {
    const find = symbolMatcher(['BRK.B', 'ACME', 'ACM.A', 'ACMA']);
    expect(['BRKB', 'acme.o', 'ACMA', 'BOLT'].map(find)).toEqual(['BRK.B', 'ACME', 'ACMA', undefined]);
  });
});
