import { expect, test } from 'vitest';
import { findHandler, HANDLER_GROUPS } from '../../../workers/handlers';

test('no handler hides another of the same name', async () => {
  const names = (await Promise.all(HANDLER_GROUPS.map((load) => load()))).flatMap(Object.keys);
  const taken = ['open', 'serve', 'join', ...names];
  expect(taken.filter((name, k) => taken.indexOf(name) !== k)).toEqual([]);
});

test('a handler is found in any group, and an unknown one is named', async () => {
  expect(await findHandler('tableFile')).toBeTypeOf('function');
  await expect(findHandler('nothing')).rejects.toThrow('"nothing"');
});
