import { expect, test } from 'vitest';
import { allFields } from '../../../../src/engine/rules/editorField';
import { MEASURES } from '../../../../src/engine/rules/measures/measure';
import { parseRuleBook, ruleBookFaults } from '../../../../src/engine/rules/parseRuleBook';
import { joinPath, valueAt, withValueAt } from '../../../../src/engine/rules/paths';
import { SCREENS } from '../../../../src/engine/rules/screens/screen';
import { walk } from '../../../../src/engine/rules/walk';
import everyKind from '../../../fixtures/pinned/every-kind.json';

const book = parseRuleBook(everyKind);
const rules = walk(book);
const offer = {
  facts: [
    { name: 'coal', type: 'boolean', values: [] },
    { name: 'rating', type: 'text', values: ['A'] },
  ],
  attributes: {},
};

test('each rule is at its path', () => {
  for (const { rule, path } of rules) expect(valueAt(book, path)).toBe(rule);
});

test('a measure knows where it stands and what it is for', () => {
  const places = rules
    .filter(({ measure, stage }) => measure && stage !== 'screen')
    .map(({ path, use }) => `${path}: ${use()}`);
  expect(places).toEqual([
    'onePerIssuer: the choice of one security per issuer',
    'selection.always: the rule on who is always taken',
    'selection.rankBy.0.measure: the ranking',
    'selection.rankBy.1.measure: the tie-break',
    'weighting.scheme.measure: the weighting',
    'weighting.tilts.0.measure: the weighting',
  ]);
});

test('a screen that is switched off is passed over', () => {
  expect(new Set(rules.flatMap(({ screen }) => screen ?? [])).size).toBe(book.screens.length - 1);
});

test('every declared field is a setting that the schema checks', () => {
  const paths = rules.flatMap(({ kind, rule, path }) =>
    allFields(kind.fields?.(rule) ?? []).map(({ key }) => joinPath(path, key)),
  );
  expect(paths.length).toBeGreaterThan(100);
  for (const path of paths) {
    const faults = ruleBookFaults(withValueAt(book, path, null));
    expect(faults.map(({ message }) => message).join(), path).toMatch(/^(?!.*not a setting).+/);
  }
});

test('every kind of screen and measure starts out valid', () => {
  const onMeasures = Object.values(MEASURES).map(({ create }) => ({
    kind: 'threshold',
    measure: create(offer),
    test: 'above',
    value: 0,
  }));
  const screens = [...Object.values(SCREENS).map(({ create }) => create(offer)), ...onMeasures];
  expect(ruleBookFaults({ ...book, screens })).toEqual([]);
});
