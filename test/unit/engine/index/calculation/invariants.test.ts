import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../../../src/demo/seededRandom';
import { calculateIndex } from '../../../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { auditDay } from '../../../../../src/engine/index/results/auditDay';
import { contributionsOf } from '../../../../../src/engine/index/results/contributionsOf';
import { ledgerOf } from '../../../../../src/engine/index/results/ledgerOf';
import {
  decisionsTable,
  ledgerTable,
  reviewsTable,
} from '../../../../../src/engine/index/results/resultTables';
import { preset } from '../../../../../src/engine/rules/presets';
import { VARIANTS } from '../../../../../src/engine/rules/ruleBook';
import { eventfulMarket } from '../../../support/eventfulMarket';
import { smallBook } from '../../../support/smallMarket';

const PROVIDERS = ['indxx-cloud', 'ise-cloud', 'solactive-cloud', 'indxx-superdividend'].map(preset);
const rankBy = [{ measure: { kind: 'fact', name: 'score' }, order: 'highest' }];

const providersBooks = fc
  .record({
    schedule: fc.constantFrom(...PROVIDERS.map(({ schedule }) => schedule), preset('market-cap').schedule),
    treatments: fc.constantFrom(...PROVIDERS.map(({ treatments }) => treatments)),
    weighting: fc.constantFrom({}, preset('price-weighted').weighting, {
      ...preset('market-cap').weighting,
      cap: 0.1,
      floor: 0.02,
    }),
    selection: fc.constantFrom(undefined, {
      rankBy,
      count: 15,
      buffer: { stay: 20, enter: 10, holdCount: false },
    }),
    currency: fc.constantFrom('USD', 'USD', 'EUR'),
  })
  .map(smallBook);

const score = rankBy[0].measure;
const maybe = (...choices) => fc.constantFrom(undefined, ...choices);
const monthly = (months, work) => ({ ...preset('momentum').schedule[0], months, ...work });
const STEPS = [
  { kind: 'cap', max: 0.1, multiple: 5, floor: 0.01, groups: [{ by: 'sector', cap: 0.3 }] },
  { kind: 'cut', unit: 'issuer', above: 0.08, limit: 0.4, to: 0.07 },
  { kind: 'closest', cap: 0.12, threshold: 0.06, limit: 0.4 },
  {
    kind: 'repeat',
    steps: [
      { kind: 'cap', above: 0.2, max: 0.15 },
      { kind: 'scale', largest: 3, limit: 0.4, to: 0.35 },
    ],
  },
];

const composedBooks = fc
  .record({
    schedule: fc.subarray([
      monthly([3, 9], { buffer: { stay: 0.9, of: 'ranked', holdCount: true } }),
      monthly([6, 12], { does: 'reweight', capping: [STEPS[0]] }),
      monthly([5], { does: 'prune', screens: [{ kind: 'position', ...rankBy[0], by: 'fraction', to: 0.8 }] }),
    ]),
    calendar: maybe('weekdays'),
    trigger: maybe(
      { max: 0.13, tradingDays: 2 },
      { unit: 'issuer', above: 0.07, limit: 0.5, tradingDays: 0 },
    ),
    screens: fc.subarray([
      { kind: 'known', measure: score },
      {
        kind: 'position',
        measure: { kind: 'float_cap' },
        order: 'highest',
        by: 'coverage',
        to: 0.95,
        waived: true,
      },
    ]),
    selection: maybe(
      {
        rankBy: [{ measure: { kind: 'rank', measure: score, within: 'sector' }, order: 'lowest' }],
        count: 0.7,
        countOf: 'ranked',
        unit: 'issuer',
      },
      {
        rankBy,
        count: 12,
        swaps: { giveWay: { member: 16, newcomer: 12 }, displace: { member: 12, newcomer: 6 } },
      },
    ),
    topUp: maybe({ count: 14, rankBy }),
    weighting: fc.record({
      scheme: fc.constantFrom(preset('market-cap').weighting.scheme, {
        kind: 'measure',
        measure: {
          kind: 'positive_score',
          measure: { kind: 'at_selection', measure: { kind: 'z_score', measure: score } },
        },
      }),
      steps: fc.shuffledSubarray(STEPS),
    }),
    universe: fc
      .constantFrom('review', 'drop', 'inherit', 'size')
      .map((changes) => ({ kind: 'members', changes })),
  })
  .map(smallBook);

/** The providers' steps recombined, or all of the others. */
const books = fc.oneof(providersBooks, composedBooks);

/** For a rule book that says what a change of the list does: a list on which every fourth name comes or goes. */
function listed(data, { universe }) {
  if (!universe.changes) return data;
  const first = Math.min(...[...data.prices.values()].map(({ days }) => days[0]));
  const members = [...data.prices.keys()]
    .sort()
    .flatMap((symbol, k) => [
      { symbol, day: k % 8 === 0 ? first + 20 + 7 * k : first, change: 'add' },
      ...(k % 8 === 4 ? [{ symbol, day: first + 20 + 7 * (k - 4), change: 'remove' }] : []),
    ]);
  return { ...data, members };
}

const run = (data, book, to) =>
  calculateIndex(buildMarket(listed(data, book)), book, {
    from: Math.min(...[...data.prices.values()].map(({ days }) => days[0])),
    to,
  });

function forAnyIndex(seed, check) {
  fc.assert(fc.property(fc.integer({ min: 1, max: 1e6 }), books, check), {
    seed,
    numRuns: 40,
    endOnFailure: true,
  });
}

test('when prices move only by their adjustments, no review or action moves the gross level', () => {
  forAnyIndex(1, (seed, book) => {
    const treatments = { ...book.treatments, bankruptcy: 'freeze' };
    const { levels, journal } = run(eventfulMarket(seed, { quiet: true }), { ...book, treatments });
    expect(journal.length).toBeGreaterThan(10);
    expect(Math.max(...levels.gtr.map((level) => Math.abs(level - 100)))).toBeLessThan(1e-9);
  });
});

test('the weights of every review are positive and sum to 1', () => {
  forAnyIndex(2, (seed, book) => {
    for (const { weights } of run(eventfulMarket(seed), book).reviews) {
      expect(Math.min(...weights)).toBeGreaterThan(0);
      expect(weights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 12);
    }
  });
});

test('the last capping step holds on the weight day, with any caps that it had to raise', () => {
  forAnyIndex(6, (seed, book) => {
    const weighting = {
      ...preset('market-cap').weighting,
      steps: [...(book.weighting.steps ?? []), STEPS[0]],
    };
    for (const { targets } of run(eventfulMarket(seed), { ...book, weighting }).reviews) {
      targets?.weights.forEach((weight, k) => {
        expect(weight).toBeLessThan(targets.caps[k] + 1e-12);
        expect(weight).toBeGreaterThan(0.01 - 1e-12);
      });
    }
  });
});

test('changing the data after a day changes nothing up to it', () => {
  forAnyIndex(3, (seed, book) => {
    const data = eventfulMarket(seed);
    const original = run(data, book);
    const position = 30 + (seed % 250);
    const day = original.days[position];
    const bent = (days, values) =>
      values.map((value, k) => (days[k] > day ? value * (1 + (k % 7) / 5) : value));
    const changed = run(
      {
        ...data,
        prices: new Map(
          [...data.prices].map(([symbol, { days, closes, volumes }]) => [
            symbol,
            { days, closes: bent(days, closes), volumes },
          ]),
        ),
        fx: new Map(
          [...data.fx].map(([currency, { days, values }]) => [
            currency,
            { days, values: bent(days, values) },
          ]),
        ),
        facts: data.facts.map((fact) =>
          fact.day > day ? { ...fact, values: { score: 30 - fact.values.score } } : fact,
        ),
        actions: data.actions.filter((action) => action.day <= day || action.type === 'dividend'),
      },
      book,
    );
    const upTo = ({ levels, reviews }) => [
      VARIANTS.map((variant) => levels[variant].slice(0, position + 1)),
      reviews.filter(({ days }) => days.effective <= day).map(({ weights }) => weights),
    ];
    expect(upTo(changed)).toEqual(upTo(original));
    expect(changed.levels.pr.at(-1)).not.toBe(original.levels.pr.at(-1));
  });
});

test('the order of the input rows is irrelevant', () => {
  forAnyIndex(4, (seed, book) => {
    const data = eventfulMarket(seed);
    const random = seededRandom(seed);
    const shuffled = (rows) =>
      [...rows]
        .map((row) => [random.next(), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row);
    const reordered = {
      ...data,
      prices: new Map(shuffled(data.prices)),
      securities: shuffled(data.securities),
      facts: shuffled(data.facts),
      actions: shuffled(data.actions),
    };
    const results = (of) =>
      JSON.stringify([[...of.levels.ntr], reviewsTable(of), decisionsTable(of), ledgerTable(of)]);
    expect(results(run(reordered, book))).toBe(results(run(data, book)));
  });
});

test('the audit, the contributions and the ledger each account for the level', () => {
  forAnyIndex(5, (seed, book) => {
    const index = run(eventfulMarket(seed), book);
    const { days, levels } = index;
    for (const day of [
      ...index.reviews.map((review) => review.days.effective),
      ...index.journal.map((entry) => entry.day),
    ]) {
      for (const { variant, recomputed } of auditDay(index, day).levels) {
        expect(Number(recomputed)).toBeCloseTo(levels[variant][days.indexOf(day)], 9);
      }
    }
    const from = seed % 100;
    for (const variant of VARIANTS) {
      const total = contributionsOf(index, variant, days[from], days.at(-1)).reduce(
        (sum, part) => sum + part,
      );
      expect(total).toBeCloseTo(levels[variant].at(-1) / levels[variant][from] - 1, 10);
    }
    const steps = [
      ...new Set(
        ledgerOf(index).map(
          ({ divisorsBefore, divisorsAfter }) => `${divisorsBefore?.ntr} ${divisorsAfter.ntr}`,
        ),
      ),
    ].map((step) => step.split(' '));
    steps.slice(1).forEach(([before], k) => expect(before).toBe(steps[k][1]));
    expect(Number(steps.at(-1)[1])).toBe(index.divisors.carried.ntr.at(-1));
  });
});
