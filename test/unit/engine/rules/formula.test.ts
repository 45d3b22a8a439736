import { expect, test } from 'vitest';
import { completionsAt } from '../../../../src/engine/rules/formula/completionsAt';
import { formulaOf } from '../../../../src/engine/rules/formula/formulaOf';
import { parseFormula } from '../../../../src/engine/rules/formula/parseFormula';
import { preset, STYLE_PRESET_IDS } from '../../../../src/engine/rules/presets';
import { measuresOf } from '../../../../src/engine/rules/walk';

const names = { measures: ['quality'], facts: ['debt', 'equity', 'net_income', 'operating_cash_flow'] };

test.each([
  'z(momentum(12, skip 1)) - z(volatility(12))',
  '-quality + 0.5 * (debt / equity)',
  'clip(z(yield, within "sub industry", low 0.05), min -3, max 3)',
  'fact(price, missing 0) * (price - 1)',
])('%s is written as it was read', (formula) => {
  expect(formulaOf(parseFormula(formula, names))).toBe(formula);
});

test.each(STYLE_PRESET_IDS)('every measure of %s can be typed', (id) => {
  const book = preset(id);
  const own = { ...names, measures: (book.measures ?? []).map(({ name }) => name) };
  for (const measure of measuresOf(book)) expect(parseFormula(formulaOf(measure), own)).toEqual(measure);
});

test.each([
  ['z(momentun(12))', 2, /nearest is momentum/],
  ['z(yield', 7, /needs a comma or a closing bracket/],
  ['yield yield', 6, /Expected \+/],
  ['momentum(0)', 9, /whole number from 1 to 120/],
  ['beta', 0, /as in beta\(12\)/],
  ['beta(12, 3)', 9, /one argument too many/],
  ['constructor', 0, /no measure or fact/],
  ['', 0, /needs a measure/],
  ['('.repeat(5000), 12, /at most 12 deep/],
])('fault %# is shown at its place', (formula, from, message) => {
  expect(() => parseFormula(formula, names)).toThrow(
    expect.objectContaining({ from, message: expect.stringMatching(message) }),
  );
});

test('the word at the caret is completed', () => {
  expect(completionsAt('z(mom) + 1', 5, names)).toEqual([
    { label: 'momentum(12, skip 1)', formula: 'z(momentum() + 1', caret: 11 },
  ]);
});
