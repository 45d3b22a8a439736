import { describe, expect, test } from 'vitest';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { idleRules } from '../../../../../src/engine/index/names/idleRules';
import { flat, membersOf, smallBook, smallData, smallRun, weightsOn } from '../../../support/smallMarket';

const data = {
  closes: { AA: flat(10, 3), BB: flat(10, 3), 'BRK.B': flat(10, 3) },
  securities: {
    AA: { sector: 'Energy', description: 'Oil wells' },
    BB: { sector: 'Utilities' },
    'BRK.B': { sector: 'ENERGY' },
  },
  facts: [
    { symbol: 'AA', coal_mining: true, esg_score: 3, rating: 'AAA', shares_outstanding: 9 },
    { symbol: 'BB', coal_mining: false, esg_score: 2, rating: 'BB' },
    { symbol: 'BRK.B', esg_score: 1, rating: 'B' },
  ],
};
const fact = (name) => ({ kind: 'fact', name });
const ranking = (more) => ({
  selection: { rankBy: [{ measure: fact('esg_score'), order: 'highest' }], count: 2, ...more },
});
const among = (attribute, test, ...values) => ({ screens: [{ kind: 'attribute', attribute, test, values }] });
const fixed = (...symbols) => ({
  scheme: { kind: 'fixed', weights: symbols.map((symbol) => ({ symbol, weight: 1 })) },
});

describe('a name is found however it is written', () => {
  test.each([
    [{ overrides: { excludeSectors: ['energy'] } }, ['BB']],
    [{ overrides: { exclude: ['bb', 'brk-b'] } }, ['AA']],
    [{ universe: { kind: 'list', symbols: ['aa', 'BRK/B'] } }, ['AA', 'BRK.B']],
    [{ screens: [{ kind: 'flag', fact: 'Coal Mining', mustBe: false }] }, ['BB', 'BRK.B']],
    [{ screens: [{ kind: 'category', fact: 'Rating', test: 'not_in', values: ['bb'] }] }, ['AA', 'BRK.B']],
    ...['Shares Out', 'SharesOutstanding', 'Shares outstanding (M)'].map((name) => [
      {
        weighting: { scheme: { kind: 'measure', measure: fact(name) } },
        universe: { kind: 'list', symbols: ['AA'] },
      },
      ['AA'],
    ]),
    [among('exchange', 'in', 'nyse'), ['AA', 'BB', 'BRK.B']],
    [ranking({ rankBy: [{ measure: fact('ESG Score'), order: 'lowest' }] }), ['BB', 'BRK.B']],
    [ranking({ limits: [{ attribute: 'sector', count: 1 }], count: 3 }), ['AA', 'BB']],
  ])('%j', (book, members) => {
    const run = smallRun(data, book);
    expect([membersOf(run), run.warnings]).toEqual([members, []]);
  });

  test('in fixed weights, and under a former ticker', () => {
    const actions = [{ on: 1, symbol: 'AA', type: 'symbol_change', otherSymbol: 'ZZ' }];
    expect(
      weightsOn(smallRun({ ...data, actions }, { weighting: fixed('aa', 'bb', 'brk.b') })),
    ).toHaveProperty('ZZ', 0.33333333);
  });
});

test.each([
  [
    { overrides: { excludeSectors: ['Enrgy'] } },
    'overrides.excludeSectors',
    'the data has no sector “Enrgy” (nearest: Energy)',
  ],
  [{ overrides: { includeSectors: ['Utility'] } }, 'overrides.includeSectors', '(nearest: Utilities)'],
  [{ overrides: { exclude: ['BBB'] } }, 'overrides.exclude', 'no prices for “BBB” (nearest: BB)'],
  [{ overrides: { include: ['QQQQ'] } }, 'overrides.include', 'no prices for “QQQQ”'],
  [
    { overrides: { includeSectors: ['Energy'], excludeSectors: ['Energy'] } },
    'overrides.includeSectors',
    'exclusion wins',
  ],
  [{ universe: { kind: 'list', symbols: ['AA', 'BC'] } }, 'universe.symbols', '“BC” (nearest: BB)'],
  [
    { universe: { kind: 'list', symbols: ['AA'] }, weighting: fixed('AA', 'BB') },
    'weighting.scheme.weights',
    'never starts from BB',
  ],
  [{ weighting: fixed('AA', 'AB') }, 'weighting.scheme.weights', 'no prices for “AB”'],
  [among('domicile', 'not_in', 'UK', 'US'), 'screens.0.values', 'no domicile “UK”'],
  [among('exchange', 'not_in', 'OTCM'), 'screens.0.values', 'no exchange “OTC Markets”'],
  [
    { screens: [{ kind: 'flag', fact: 'coal_minning', mustBe: false }] },
    'screens.0.fact',
    '(nearest: coal_mining)',
  ],
  [
    { screens: [{ kind: 'flag', fact: 'rating', mustBe: false }] },
    'screens.0.fact',
    'holds text, such as “AAA”',
  ],
  [
    { screens: [{ kind: 'category', fact: 'rating', test: 'not_in', values: ['CCC'] }] },
    'screens.0.values',
    'no rating “CCC”',
  ],
  [
    { screens: [{ kind: 'threshold', measure: { kind: 'price' }, test: 'above', value: 1, members: 0 }] },
    'screens.0.members',
    'no reviews',
  ],
  [ranking({ always: fact('esg') }), 'selection.always.name', 'no fact “esg”'],
  [
    ranking({
      rankBy: [fact('esg_score'), fact('esg_scor')].map((measure) => ({ measure, order: 'highest' })),
    }),
    'selection.rankBy.1.measure.name',
    '(nearest: esg_score)',
  ],
  [
    ranking({ always: { kind: 'score', label: 'S', terms: [{ fact: 'cole_mining', points: 1 }] } }),
    'selection.always.terms.0.fact',
    '(nearest: coal_mining)',
  ],
  [
    ranking({ limits: [{ attribute: 'sector', value: 'Tech', count: 1 }] }),
    'selection.limits.0.value',
    'no sector “Tech”',
  ],
  [
    ranking({ limits: [{ attribute: 'sector', count: 5 }] }),
    'selection.limits.0.count',
    'the index has only 2',
  ],
  [ranking({ count: 5 }), 'selection.count', 'only 3 securities'],
  [ranking({ pool: 1 }), 'selection.count', 'never filled'],
  [ranking({ buffer: { stay: 3, holdCount: true } }), 'selection.buffer.stay', 'no reviews'],
  [{ onePerIssuer: fact('esg_score') }, 'onePerIssuer', 'no two securities'],
  [{ onePerIssuer: fact('size') }, 'onePerIssuer.name', 'no fact “size”'],
  [{ theme: { keywords: ['oil'] } }, 'theme.keywords', 'no screen, ranking or weighting uses'],
  [
    { theme: { keywords: ['oil', 'gaz'] }, ...ranking({ always: { kind: 'theme_score' } }) },
    'theme.keywords',
    'mentions “gaz”',
  ],
  [
    { theme: { keywords: ['oil'], fact: 'esg_scores' }, ...ranking({ always: { kind: 'theme_score' } }) },
    'theme.fact',
    '(nearest: esg_score)',
  ],
  [
    { weighting: { tilts: [{ kind: 'group', attribute: 'sector', value: 'Enrgy', factor: 2 }] } },
    'weighting.tilts.0.value',
    '(nearest: Energy)',
  ],
  [
    { weighting: { tilts: [{ kind: 'measure', measure: fact('esg_score'), power: 0 }] } },
    'weighting.tilts.0.power',
    'changes nothing',
  ],
  [
    { weighting: { groupCaps: [{ attribute: 'type', value: 'mlp', cap: 0.2 }] } },
    'weighting.groupCaps.0.value',
    'no security type “mlp”',
  ],
  [
    { weighting: { groupCaps: [{ attribute: 'sector', cap: 0.5, whenShort: true }] } },
    'weighting.groupCaps.0.whenShort',
    'no number of members',
  ],
  [{ weighting: { tiers: [0.5, 0.4, 0.3, 0.2] } }, 'weighting.tiers', 'only 3 securities'],
])('%j is reported at %s', (book, path, cause) => {
  const idle = idleRules(buildMarket(smallData(data)), smallBook(book));
  expect(idle).toContainEqual(expect.objectContaining({ path, cause: expect.stringContaining(cause) }));
});

test('the calculation warns, and names the likely slip when the rules choose nothing', () => {
  expect(smallRun(data, { overrides: { excludeSectors: ['Enrgy'] } }).warnings).toEqual([
    'Without effect in the exclusions: the data has no sector “Enrgy” (nearest: Energy).',
  ]);
  expect(() => smallRun(data, among('sector', 'in', 'Enrgy'))).toThrow(
    /selects nothing.*“Enrgy” \(nearest: Energy\)/,
  );
});

test('a list of proper codes needs only one to be in the data', () => {
  expect(smallRun(data, among('listingCountry', 'in', 'US', 'JP', 'NZ')).warnings).toEqual([]);
});
