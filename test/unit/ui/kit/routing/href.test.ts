import fc from 'fast-check';
import { expect, test } from 'vitest';
import { href, parseHash } from '../../../../../src/ui/kit/routing/href';

test('an address has bare keys for empty values and no keys for undefined ones', () => {
  expect(href(['indices', 'a'], { whatif: '', log: undefined, of: 'x,y' })).toBe('#/indices/a?whatif&of=x,y');
});

test('any path and query come back from their address', () => {
  const text = fc.string({ minLength: 1, unit: 'grapheme' });
  const ascii = fc.string({ minLength: 1 });
  fc.assert(
    fc.property(fc.array(fc.oneof(text, ascii)), ascii, (path, value) => {
      const parsed = parseHash(href(path, { value }));
      expect([parsed.path, parsed.query.get('value')]).toEqual([path, value]);
    }),
    { seed: 1 },
  );
});

test('a link cut short in an escape is still read', () => {
  expect(parseHash('#/rulebook/ab%2').path).toEqual(['rulebook', 'ab%2']);
});
