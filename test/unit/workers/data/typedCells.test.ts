import { expect, test } from 'vitest';
import { withFactCells, withSecurityCells } from '../../../../workers/data/cellEdits';
import { typedAction, typedFact } from '../../../../workers/data/typedCells';
import { smallData } from '../../support/smallMarket';

const data = smallData({ closes: { A: [1], B: [1] }, facts: [{ symbol: 'A', esg: 4 }] });
const [{ day }] = data.facts;

test.each([
  ['shares_outstanding', '1.2B', 1.2e9],
  ['shares_outstanding', '1,200', 1200],
  ['free_float', '85%', 0.85],
  ['free_float', '0,85', 0.85],
  ['saas', '1', true],
  ['own', 'No', false],
  ['own', 'AA+', 'AA+'],
  ['own', ' ', undefined],
])('%s typed as "%s" is %s', (name, text, value) => {
  expect(typedFact(name, text)).toBe(value);
});

test.each([
  ['free_float', '85', 'Write 85% or 0.85'],
  ['shares_outstanding', '-5', 'not a number of shares'],
  ['saas', 'maybe', 'not yes or no'],
  ['esg', 'high', 'B: "high" is not a number'],
])('%s typed as "%s" is refused', (name, text, message) => {
  expect(() => withFactCells(data, [{ symbol: 'B', day, name, text }])).toThrow(message);
});

test('clearing the last fact of a row takes the row out', () => {
  expect(withFactCells(data, [{ symbol: 'A', day, name: 'esg', text: '' }]).facts).toEqual([]);
});

test('names of countries and exchanges become codes, and a blank clears a field', () => {
  const { securities } = withSecurityCells(data, [
    { symbol: 'A', field: 'domicile', text: 'Germany' },
    { symbol: 'A', field: 'exchange', text: 'Nasdaq' },
    { symbol: 'A', field: 'listingCountry', text: '' },
  ]);
  expect(securities[0]).toEqual({ symbol: 'A', domicile: 'DE', exchange: 'XNAS' });
});

test('a typed action is sound or refused', () => {
  const spell = (symbol) => (symbol === 'a' ? 'A' : undefined);
  const split = typedAction(
    undefined,
    { day: '2024-01-02', symbol: 'a', type: 'split', ratio: '1-for-10' },
    spell,
  );
  expect(split).toEqual({ day, symbol: 'A', type: 'split', ratio: 0.1 });
  expect(() => typedAction(split, { ratio: '' }, spell)).toThrow('needs a ratio above 0');
  expect(() => typedAction(split, { day: '03/04/2024' }, spell)).toThrow('YYYY-MM-DD');
  expect(() => typedAction(split, { symbol: 'z' }, spell)).toThrow('not a ticker in this data set');
});
