import { describe, expect, test } from 'vitest';
import { demoMarket } from '../../../src/demo/demoMarket';
import { seededRandom } from '../../../src/demo/seededRandom';
import { summarise } from '../../../src/engine/analytics/summarise';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { isoDate } from '../../../src/engine/calendar/day';
import { healthWarnings } from '../../../src/engine/index/health/healthWarnings';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { ACTION_TYPES } from '../../../src/engine/data/market/corporateAction';
import { keywordScores } from '../../../src/engine/rules/measures/keywords';
import { readinessOf } from '../../../src/engine/index/readiness/readinessOf';
import { previewReview } from '../../../src/engine/index/results/previewReview';
import { preset } from '../../../src/engine/rules/presets';

const data = demoMarket();
const market = buildMarket(data);
const digest = ({ prices, actions, securities }) =>
  JSON.stringify([
    securities,
    actions,
    [...prices.values()].map(({ closes }) => closes.reduce((a, b) => a + b)),
  ]);

test('a seed always gives the same market, and another seed a different one', { timeout: 60_000 }, () => {
  expect(digest(demoMarket()) === digest(data)).toBe(true);
  expect(digest(demoMarket(99)) === digest(data)).toBe(false);
});

test('it has about 600 companies with names of their own, over 12 years', () => {
  expect(market.securities.length).toBeGreaterThan(580);
  expect(market.securities.length).toBeLessThan(620);
  expect(new Set(data.securities.map(({ name }) => name)).size).toBe(market.securities.length);
  expect([market.days[0], market.days.at(-1)!].map(isoDate)).toEqual(['2014-12-01', '2026-11-30']);
});

test('it has every kind of action that changes a holding', () => {
  const others = ['symbol_change', 'takeover_bid', 'index_add', 'index_delete'];
  expect(new Set([...data.actions.map(({ type }) => type), ...others])).toEqual(new Set(ACTION_TYPES));
});

test('it raises no alarm', () => {
  expect([...market.warnings, ...healthWarnings(market)]).toEqual([]);
});

test.each(['robot', 'clean energy', 'cybersecurity', 'health', 'artificial intelligence'])(
  '"%s" finds a theme',
  (word) => {
    expect(keywordScores(market, [word]).filter((score) => score > 0).length).toBeGreaterThanOrEqual(5);
  },
);

describe.each([
  ['indxx-cloud', 0.05],
  ['indxx-ecommerce', 0.08],
  ['ise-cloud', 0.045],
  ['solactive-cloud', 0.04],
  ['indxx-superdividend', 0.02],
])('%s', (id, cap) => {
  test('is well populated and believable, reaches its cap and has near misses', { timeout: 60_000 }, () => {
    const run = calculateIndex(market, preset(id));
    expect([...run.warnings, ...readinessOf(market, run.book)]).toEqual([]);
    expect(Math.min(...run.reviews.map(({ ids }) => ids.length))).toBeGreaterThanOrEqual(20);
    const { cagr } = summarise({ days: run.days, values: run.levels.gtr });
    expect(cagr).toBeGreaterThan(0.05);
    expect(cagr).toBeLessThan(0.2);
    expect(Math.max(...run.reviews[0].weights)).toBeCloseTo(cap, 9);
    expect(previewReview(run).nearMisses.length).toBeGreaterThan(2);
  });
});

test('no provider’s preset ever holds one of the funds', { timeout: 60_000 }, () => {
  const funds = market.securities.filter(({ symbol }) => /^DM(US|IN|GR|BD|SB)$/.test(symbol));
  expect(funds.map(({ type }) => type)).toEqual(Array(5).fill('etf'));
  for (const id of [
    'indxx-cloud',
    'indxx-ecommerce',
    'ise-cloud',
    'solactive-cloud',
    'indxx-superdividend',
  ]) {
    const { reviews } = calculateIndex(market, preset(id));
    expect(funds.filter((fund) => reviews.some(({ ids }) => ids.includes(fund.id)))).toEqual([]);
  }
});

test('random numbers have the moments and the ranges that they claim', () => {
  const random = seededRandom(7);
  const draws = Array.from({ length: 20_000 }, () => random.normal());
  expect(draws.reduce((sum, draw) => sum + draw, 0) / draws.length).toBeCloseTo(0, 1);
  expect(draws.reduce((sum, draw) => sum + draw ** 2, 0) / draws.length).toBeCloseTo(1, 1);
  expect(new Set(draws.map(() => random.integer(2, 4)))).toEqual(new Set([2, 3, 4]));
  expect(random.sample([1, 2, 3], 5).sort()).toEqual([1, 2, 3]);
});
