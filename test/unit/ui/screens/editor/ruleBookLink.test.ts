import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeRuleBook, encodeRuleBook } from '../../../../../src/ui/screens/editor/ruleBookLink';
import { smallBook } from '../../../support/smallMarket';

const linkOf = (book) => deflateSync(JSON.stringify(book)).toString('base64url');

test('thousands of fixed weights fit in a link', async () => {
  const weights = Array.from({ length: 5000 }, (_, k) => ({ symbol: `Q${k}`, weight: 1 + k }));
  const book = smallBook({ weighting: { scheme: { kind: 'fixed', weights } } });
  expect(await decodeRuleBook(await encodeRuleBook(book))).toEqual(book);
});

test('no link is made or opened that unpacks to more than the limit', async () => {
  const book = { ...smallBook(), description: 'x'.repeat(500_000) };
  await expect(encodeRuleBook(book)).rejects.toThrow('at most 500 kB');
  await expect(decodeRuleBook(linkOf(book))).rejects.toThrow('at most 500 kB');
});
