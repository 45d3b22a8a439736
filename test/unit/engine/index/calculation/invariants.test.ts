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

/** The providers' steps, recombined. */
const books = fc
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

const run = (data, book, to) =>
  calculateIndex(buildMarket(data), book, {
    from: Math.min(...[...data.prices.values()].map(({ days }) => days[0])),
    to,
  });

function forAnyIndex(seed, check) {
  fc.assert(fc.property(fc.integer({ min: 1, max: 1e6 }), books, check), {
    seed,
    numRuns: 30,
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
