import { expect, test } from 'vitest';
import { describeRuleBook } from '../../../../src/engine/rules/describeRuleBook';
import { parseRuleBook, parseRuleBookJson } from '../../../../src/engine/rules/parseRuleBook';
import { PRESET_IDS, preset } from '../../../../src/engine/rules/presets';

test.each(PRESET_IDS)('%s survives a round trip through JSON', (id) => {
  expect(parseRuleBookJson(JSON.stringify(preset(id)))).toEqual(preset(id));
});

test.each([
  [(book) => (book.weighting.cap = 5), 'weighting.cap must be from 0 to 1'],
  [(book) => (book.weighting.floor = 0.1), 'weighting.floor must not be above a cap'],
  [(book) => (book.weighting.capp = 0.1), 'weighting.capp is not a setting'],
  [(book) => delete book.treatments.rights, 'treatments.rights is missing'],
  [(book) => (book.screens[0].measure = { kind: 'luck' }), 'screens.0.measure.kind must be'],
  [(book) => (book.screens[0].measure = { kind: 'theme_score' }), 'theme is needed'],
  [
    (book) => (book.schedule[0].selection.tradingDays = 2),
    'schedule.0.selection must not fall after the weight day',
  ],
  [(book) => (book.base.date = '2023-02-30'), 'base.date must be a date'],
  [(book) => (book.version = 2), 'from a newer Indexwright'],
])('a faulty rule book is refused at the field: %#', (spoil, message) => {
  const book = preset('indxx-cloud');
  spoil(book);
  expect(() => parseRuleBook(book)).toThrow(message);
});

test.each([
  ['{"version":', 'not valid JSON'],
  ['[]', 'not a rule book'],
  ['null', 'not a rule book'],
])('%s is refused as %s', (json, message) => {
  expect(() => parseRuleBookJson(json)).toThrow(message);
});

test.each([
  ['indxx-cloud', 'Market cap at least $500M (members $400M).'],
  [
    'indxx-cloud',
    'Members are chosen 17 trading days before, and weighted and priced 6 trading days before.',
  ],
  ['indxx-ecommerce', 'The 7 largest are capped at 8%, 8%, 7%, 6.5%, 6%, 5.5% and 5% in turn.'],
  ['ise-cloud', 'The cloud score is 3 × IaaS + 2 × PaaS + SaaS.'],
  [
    'ise-cloud',
    'A full review takes effect after the close on the third Friday of March, June, September and December.',
  ],
  [
    'solactive-cloud',
    'After the launch, members stay while they rank 65 or better, and others enter at rank 35 or better.',
  ],
  ['indxx-superdividend', 'MLPs may take at most 10 places.'],
])('the rules of %s say: %s', (id, sentence) => {
  expect(describeRuleBook(preset(id)).flatMap(({ sentences }) => sentences)).toContain(sentence);
});
