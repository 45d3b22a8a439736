import { expect, test } from 'vitest';
import { explainSize } from '../../../../../src/engine/index/results/explainSize';
import { smallRun } from '../../../support/smallMarket';

const data = {
  closes: { A: [50, 50], B: [10, 10] },
  facts: [
    { symbol: 'A', shares_outstanding: 2e6, free_float: 0.8 },
    { symbol: 'B', shares_outstanding: 2e6 },
  ],
};

test.each([
  [
    { kind: 'measure', measure: { kind: 'float_cap' } },
    'Its float cap was $80M (2M shares × $50 × 80% free float), of $100M for all 2 members.',
  ],
  [{ kind: 'price' }, 'Its price was $50, of $60 for all 2 members.'],
  [{ kind: 'equal' }, 'It is one of 2 members, in equal parts.'],
])('a weight by %j is explained', (scheme, words) => {
  const { market, book, reviews } = smallRun(data, { weighting: { scheme } });
  expect(explainSize(market, book, reviews[0], market.bySymbol.get('A'))).toBe(words);
});
