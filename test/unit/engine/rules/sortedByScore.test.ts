import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedByScore } from '../../../../src/engine/rules/selection/sortedByScore';

test('gives the order of a comparison of scores and then of the tie-break', () => {
  const score = fc.constantFrom(-Infinity, -1.5, -0, 0, 1e-300, 2, 3, Infinity);
  fc.assert(
    fc.property(fc.array(score, { maxLength: 30 }), (scores) => {
      const items = [...scores.keys()];
      const laterFirst = (a, b) => b - a;
      expect(sortedByScore(items, Float64Array.from(scores), laterFirst)).toEqual(
        items.toSorted((a, b) => (scores[a] === scores[b] ? laterFirst(a, b) : scores[a] - scores[b])),
      );
    }),
    { seed: 1 },
  );
});
