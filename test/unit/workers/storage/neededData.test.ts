import { expect, test } from 'vitest';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { keywordScores } from '../../../../src/engine/rules/measures/keywords';
import { neededData, symbolsOf } from '../../../../workers/storage/neededData';
import { levelsOf, smallBook, smallData } from '../../support/smallMarket';

const filler = 'word '.repeat(40);
const data = smallData({
  closes: {
    A: [10, 8, 9],
    'BRK.B': [5, 6, 7],
    SPUN: [null, 2, 3],
    BENCH: [1, 1, 1],
    OLD: [3, 3, 3],
    PRIVATE: [4, 4, 4],
  },
  securities: { BENCH: { type: 'benchmark' } },
  actions: [{ on: 1, symbol: 'A', type: 'spin_off', otherSymbol: 'SPUN', ratio: 1, treatment: 'add' }],
  facts: [{ symbol: 'PRIVATE', note: 'Held by Jones' }],
  texts: [
    {
      symbol: 'A',
      title: 'Notes for Jones',
      text: `Cloud, cloud ${filler}Jones is cloudy ${filler}the cloud`,
    },
    { symbol: 'PRIVATE', title: 'Report', text: 'Jones and the cloud' },
  ],
});
const users = (some) => ({ indices: [], scenarios: [], portfolios: [], ...some });
const listed = smallBook({ universe: { kind: 'list', symbols: ['A'] } });
const model = { holdings: [{ kind: 'security', symbol: 'SPUN', standIn: 'OLD', weight: 1 }] };

test.each([
  ['a basket', { indices: [{ book: listed }] }, ['A', 'BENCH', 'SPUN']],
  ['a model', { indices: [{ book: smallBook(), model }] }, ['BENCH', 'OLD', 'SPUN']],
  ['a portfolio', { portfolios: [{ holdings: [{ symbol: 'BRK/B' }] }] }, ['BENCH', 'BRK.B']],
  ['an index of the whole market', { indices: [{ book: smallBook() }] }, symbolsOf(data).sort()],
])('%s takes the securities that it needs, and no text', (_, some, symbols) => {
  const needed = neededData(data, users(some));
  expect([symbolsOf(needed).sort(), needed.texts]).toEqual([symbols, []]);
  expect(needed.facts).toHaveLength(symbols.includes('PRIVATE') ? 1 : 0);
});

test('what is left out changes no level', () => {
  const needed = neededData(data, users({ indices: [{ book: listed }] }));
  expect(levelsOf(calculateIndex(buildMarket(needed), listed))).toEqual([100, 100, 120]);
  expect(levelsOf(calculateIndex(buildMarket(data), listed))).toEqual([100, 100, 120]);
});

test('a theme takes only the passages that it counts, and scores the same', () => {
  const needed = neededData(
    data,
    users({ indices: [{ book: { ...listed, theme: { keywords: ['cloud'] } } }] }),
  );
  expect(JSON.stringify(needed.texts)).not.toContain('Jones');
  expect([data, needed].map((each) => keywordScores(buildMarket(each), ['cloud'])[0])).toEqual([3, 3]);
});

test('the days of the data stay the same', () => {
  const uneven = smallData({
    closes: { A: [null, 1, 1, null], B: [1, 1], C: [null, 1, 1, 1], D: [null, 1] },
  });
  expect(symbolsOf(neededData(uneven, users({ indices: [{ book: listed }] })))).toEqual(['A', 'B', 'C']);
});
