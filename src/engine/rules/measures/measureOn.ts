import type { Day } from '../../calendar/day';
import { factValuesOn } from '../../data/market/factTimelines';
import { fxAt, priceAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import type { Measure } from '../measure';
import type { RuleBook } from '../ruleBook';
import { betaReader } from './beta';
import { dividendYields } from './dividends';
import { keywordScores } from './keywords';
import { adtv, tradedShare } from './liquidity';
import { momentum, volatility } from './risk';
import { windowOf } from './window';

/** NaN means that the security lacks the number. */
export type MeasureReader = (security: Security) => number;

/** Enough for every review of several rule books; a search for a launch day may pass it. */
const MEMO_LIMIT = 1500;
const memos = new WeakMap<Market, Map<string, MeasureReader>>();

/** Keeps measures over a window, so that changing a rule does not work them out again. */
function remembered(market: Market, key: string, create: () => MeasureReader): MeasureReader {
  let memo = memos.get(market);
  if (!memo || memo.size > MEMO_LIMIT) memos.set(market, (memo = new Map()));
  const reader = memo.get(key) ?? create();
  memo.set(key, reader);
  return reader;
}

function readingOnce(market: Market, read: MeasureReader): MeasureReader {
  const values = new Float64Array(market.securities.length).fill(Infinity);
  return (security) =>
    values[security.id] === Infinity ? (values[security.id] = read(security)) : values[security.id];
}

function factReader(market: Market, name: string, day: Day, missing = NaN): MeasureReader {
  const values = factValuesOn(market, name, day);
  return ({ id }) => (Number.isNaN(values[id]) ? missing : values[id]);
}

/** Shares × price × FX, and × the free float if asked. A missing free float is 1. */
function capReader(market: Market, day: Day, floated: boolean): MeasureReader {
  const shares = factValuesOn(market, 'shares_outstanding', day);
  const floats = factValuesOn(market, 'free_float', day);
  const row = rowOf(market, day);
  const prices = market.prices.subarray(row * shares.length);
  const rates = market.fx.subarray(row * market.currencies.length);
  return ({ id, currencyId }) => {
    const cap = shares[id] * prices[id] * rates[currencyId];
    return floated && !Number.isNaN(floats[id]) ? cap * floats[id] : cap;
  };
}

function yieldReader(market: Market, day: Day): MeasureReader {
  const yields = dividendYields(market, day);
  return ({ id }) => yields[id];
}

/** Whether the theme is scored from keywords on this market, rather than read from a fact. */
export function scoresByKeyword(market: Market, theme: RuleBook['theme']): boolean {
  return theme !== undefined && !(theme.fact !== undefined && market.facts.has(theme.fact));
}

/** Reads a measure as of the close of a trading day within the market's range. */
export function measureOn(
  market: Market,
  measure: Measure,
  day: Day,
  theme?: RuleBook['theme'],
): MeasureReader {
  const row = rowOf(market, day);
  switch (measure.kind) {
    case 'fact':
      return factReader(market, measure.name, day, measure.missing);
    case 'score': {
      const scores = new Float64Array(market.securities.length);
      for (const { fact, points } of measure.terms) {
        const values = factValuesOn(market, fact, day);
        for (let id = 0; id < scores.length; id++) if (values[id]) scores[id] += points * values[id];
      }
      return ({ id }) => scores[id];
    }
    case 'theme_score': {
      if (!scoresByKeyword(market, theme)) return factReader(market, theme?.fact ?? 'theme_score', day);
      const scores = keywordScores(market, theme?.keywords ?? []);
      return ({ id }) => scores[id];
    }
    case 'price':
      return (security) => priceAt(market, row, security.id) * fxAt(market, row, security);
    case 'market_cap':
    case 'float_cap':
      return capReader(market, day, measure.kind === 'float_cap');
    case 'yield':
      return remembered(market, `yield ${day}`, () => yieldReader(market, day));
    default:
      return remembered(market, `${measure.kind} ${measure.months} ${day}`, () =>
        readingOnce(market, windowReader(market, measure, day)),
      );
  }
}

function windowReader(
  market: Market,
  { kind, months }: Extract<Measure, { months: number }>,
  day: Day,
): MeasureReader {
  const window = windowOf(market, day, months);
  switch (kind) {
    case 'adtv':
      return (security) => adtv(market, security, window);
    case 'traded':
      return (security) => tradedShare(market, security, window);
    case 'volatility':
      return (security) => volatility(market, security, window);
    case 'momentum':
      return (security) => momentum(market, security, window);
    case 'beta': {
      const stated = factReader(market, 'beta', day);
      const estimated = betaReader(market, window);
      return (security) => {
        const beta = stated(security);
        return Number.isNaN(beta) ? estimated(security) : beta;
      };
    }
  }
}
