import { expect, test } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { EMPTY_LIBRARY } from '../../../src/store/library';
import { migrate } from '../../../src/store/migrations';
import { coverageOf } from '../../../src/store/parts';
import { levelsOf, smallBook, smallData } from '../support/smallMarket';

function opened(start, version) {
  const data = smallData({ start, closes: { A: [5, 8, 10, 12], B: [20, 30, 50, 50] } });
  const library = {
    ...EMPTY_LIBRARY,
    dataSets: [{ id: 'data', coverage: coverageOf(data) }],
    indices: [{ id: 'index', dataSetId: 'data', book: smallBook() }],
  };
  return calculateIndex(buildMarket(data), migrate(library, version).indices[0].book);
}

test('an index that version 1 stored on closes from before 1990 still starts in 1990', () => {
  const run = opened('1989-12-28', 1);
  expect([isoDate(run.days[0]), levelsOf(run)]).toEqual(['1990-01-02', [100, 110]]);
});

test('a later index starts with the data', () => {
  expect(isoDate(opened('1989-12-28', 2).days[0])).toBe('1989-12-28');
});

test('on data from 1990 on, a stored rule book is unchanged', () => {
  expect(opened('1990-01-02', 1).book.calendar).toBeUndefined();
});
