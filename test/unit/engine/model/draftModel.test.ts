import { expect, test } from 'vitest';
import { checkRows } from '../../../../src/engine/model/draftModel';
import { marketOf } from '../../support/smallModel';

test('each row’s fault is pointed out at that row', () => {
  const market = marketOf({ closes: { VTI: [1, 2], EMPTY: [null] } });
  const rows = [
    ['vti', 0.5],
    ['NOPE', 0.1],
    ['EMPTY', 0.1],
    ['VTI', 0.1],
    ['', 0.1],
    ['Cash', -0.1],
    ['Loop', 0.1],
    [''],
  ];
  const indices = [{ id: 'i', name: 'Loop', fault: 'It holds itself.' }];
  const checked = checkRows(
    market,
    rows.map(([label, weight]) => ({ label, weight })),
    indices,
    new Map(),
  );
  expect(checked[0].holding).toEqual({ kind: 'security', symbol: 'VTI', weight: 0.5 });
  expect(checked.map(({ fault }) => fault?.split('.')[0])).toEqual([
    undefined,
    'NOPE is not in the data',
    'EMPTY has no prices',
    'VTI is listed twice',
    'This weight has no ticker',
    'A weight is from 0% to 100%',
    'It holds itself',
    undefined,
  ]);
});
