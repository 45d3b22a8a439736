import { expect, test } from 'vitest';
import { packContents } from '../../../src/store/packContents';

const library = {
  dataSets: [{ id: 'us' }, { id: 'europe' }, { id: 'asia' }],
  indices: [
    { id: 'cloud', dataSetId: 'us' },
    { id: 'income', dataSetId: 'europe' },
    { id: 'inner', dataSetId: 'us', model: { holdings: [{ kind: 'index', indexId: 'cloud' }] } },
    { id: 'yardstick', dataSetId: 'us' },
    {
      id: 'outer',
      dataSetId: 'us',
      model: { holdings: [{ kind: 'index', indexId: 'inner' }] },
      benchmark: [{ kind: 'index', indexId: 'yardstick' }],
    },
  ],
  scenarios: [
    { id: 'capped', indexId: 'cloud' },
    { id: 'shocked', indexId: 'income' },
  ],
  portfolios: [
    { id: 'first', dataSetId: 'asia', target: [{ kind: 'scenario', scenarioId: 'shocked' }] },
    { id: 'second', dataSetId: 'us', target: [{ kind: 'index', indexId: 'cloud' }] },
  ],
  layouts: [{ id: 'layout' }],
  settings: [],
};

test.each([
  [{ indices: ['cloud'] }, ['us', 'cloud']],
  [{ indices: ['outer'] }, ['us', 'cloud', 'inner', 'yardstick', 'outer']],
  [{ scenarios: ['capped'] }, ['us', 'cloud', 'capped']],
  [{ portfolios: ['first'] }, ['europe', 'asia', 'income', 'shocked', 'first']],
])('a pack of %j holds only %j', (ticked, ids) => {
  const contents = packContents(library, { indices: [], scenarios: [], portfolios: [], ...ticked });
  expect(Object.values(contents).flatMap((records) => records.map(({ id }) => id))).toEqual(ids);
});

test('a pack keeps the assumptions about its data, but not the names of the files', () => {
  const notes = { imports: [{ files: 'Account 12.csv' }], assumptions: [{ text: 'Carried back' }] };
  const choice = { indices: ['cloud'], scenarios: [], portfolios: [] };
  const { dataSets } = packContents(
    { ...library, dataSets: [{ id: 'us', name: 'Account 12', notes }] },
    choice,
  );
  expect(JSON.stringify(dataSets)).not.toContain('Account 12');
  expect(dataSets[0].notes).toEqual({ assumptions: notes.assumptions });
});
