import { expect, test } from 'vitest';
import { readSources } from '../../../../src/formats/readSources';
import { basketRecord } from '../../../../workers/editor/basketRecord';

async function recordOf(content) {
  const { statements } = await readSources([{ name: 'list.csv', content }]);
  return basketRecord('Mine', statements[0], ['VTI', 'BND']);
}

test('an imported table of a few weights is a model, with its cash', async () => {
  expect((await recordOf('symbol,weight\nvti,60%\nBND,20%\n$CASH,20%\n')).model.holdings).toEqual([
    { kind: 'security', symbol: 'VTI', weight: 0.6 },
    { kind: 'security', symbol: 'BND', weight: 0.2 },
    { kind: 'cash', weight: 0.2 },
  ]);
});

test('a list of tickers alone is an index', async () => {
  const { book, model } = await recordOf('symbol\nVTI\nBND\n');
  expect([book.weighting.scheme.kind, model]).toEqual(['equal', undefined]);
});
