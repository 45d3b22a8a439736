import { expect, it } from 'vitest';
import { keepApart, matchIdentities } from '../../../../../src/engine/data/dataset/identity';

const HELD = { kind: 'security', symbol: 'ACME', name: 'Acme Corp', price: '50', cusip: '000000101' };
const ABROAD = { kind: 'security', symbol: 'ACME', name: 'Achen Metall AG', price: '109', exchange: 'XETR' };
const symbols = ({ lines }) => lines.map(({ symbol }) => symbol);

it('keeps two companies with one ticker apart, and leaves it to the US listing', () => {
  expect(symbols(keepApart([ABROAD, HELD, HELD]))).toEqual(['ACME.DE', 'ACME', 'ACME']);
  expect(symbols(matchIdentities([HELD], [ABROAD]))).toEqual(['ACME.DE']);
});

it('joins two tickers of one CUSIP or ISIN', () => {
  const { lines, notes } = matchIdentities([HELD], [{ symbol: 'NEWA', isin: 'US0000001010' }]);
  expect([lines[0].symbol, notes[0]]).toEqual(['ACME', expect.stringMatching(/ACME.*NEWA/)]);
});

it.each([
  ['a price of another day', { price: '90' }],
  ['another name', { name: 'Zenith Corp', cusip: undefined }],
  ['a reverse split', { cusip: '000000200', price: '500' }],
])('does not part one company over %s', (_, change) => {
  expect(matchIdentities([HELD], [{ ...HELD, ...change }]).notes).toEqual([]);
});
