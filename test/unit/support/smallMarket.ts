import { isoDate, parseDay } from '../../../src/engine/calendar/day';
import { NYSE } from '../../../src/engine/calendar/nyse';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { EMPTY_MARKET_DATA } from '../../../src/engine/data/market/marketData';
import { holdingsOn } from '../../../src/engine/index/results/holdingsOn';
import { decisionsOf } from '../../../src/engine/index/review/decisionsOf';
import { parseRuleBook } from '../../../src/engine/rules/parseRuleBook';
import { preset } from '../../../src/engine/rules/presets';

const START = '2024-01-02';

/**
 * A data set small enough to work by hand. `closes` has one entry per trading day from `start`, null for no
 * trade. An `on` is such a position or an ISO date. Securities are US common stock unless said otherwise.
 */
export function smallData({
  start = START,
  closes,
  volume = 1e6,
  securities = {},
  facts = [],
  actions = [],
  fx = {},
  members = [],
  ...rest
}) {
  const dayAt = (on) => (typeof on === 'string' ? parseDay(on) : NYSE.addTradingDays(parseDay(start), on));
  const dated = ({ on = 0, ...fields }) => ({ day: dayAt(on), ...fields });
  const columns = (values) => {
    const kept = values.map((value, on) => [dayAt(on), value]).filter(([, value]) => value !== null);
    return [Int32Array.from(kept, ([day]) => day), Float64Array.from(kept, ([, value]) => value)];
  };
  const mapOf = (object, convert) =>
    new Map(Object.entries(object).map(([key, values]) => [key, convert(...columns(values))]));
  const home = { exchange: 'XNYS', listingCountry: 'US', domicile: 'US' };
  return {
    ...EMPTY_MARKET_DATA,
    securities: Object.keys(closes).map((symbol) => ({ symbol, ...home, ...securities[symbol] })),
    prices: mapOf(closes, (days, values) => ({ days, closes: values, volumes: values.map(() => volume) })),
    facts: facts.map(({ on = 0, symbol, ...values }) => ({ day: dayAt(on), symbol, values })),
    actions: actions.map(dated),
    members: members.map(dated),
    fx: mapOf(fx, (days, values) => ({ days, values })),
    ...rest,
  };
}

/** Equal weights with no reviews and Indxx's treatments, changed as given. */
export function smallBook({ treatments, weighting, ...changes } = {}) {
  const book = preset('equal-weight');
  return parseRuleBook({
    ...book,
    schedule: [],
    ...changes,
    weighting: { ...book.weighting, ...weighting },
    treatments: { ...preset('indxx-cloud').treatments, ...treatments },
  });
}

/** `book` is a preset's id, or changes to `smallBook`. */
export function smallRun(data, book = {}, from) {
  const ruleBook = typeof book === 'string' ? preset(book) : smallBook(book);
  return calculateIndex(buildMarket(smallData(data)), ruleBook, { from: from && parseDay(from) });
}

export const round = (value, decimals = 8) => Number(value.toFixed(decimals));

export const levelsOf = (run, variant = 'pr') => Array.from(run.levels[variant], (level) => round(level));

export function weightsOn(run, position = run.days.length - 1) {
  return Object.fromEntries(
    holdingsOn(run, run.days[position]).map(({ security, weight }) => [security.symbol, round(weight)]),
  );
}

export const membersOf = (run, review = -1) =>
  Array.from(run.reviews.at(review).ids, (id) => run.market.securities[id].symbol);

export function reasonsAt(run, review = -1) {
  return Object.fromEntries(
    decisionsOf(run.market, run.book, run.reviews.at(review)).map(({ symbol, reason }) => [symbol, reason]),
  );
}

export const reviewDates = (run) => run.reviews.map(({ days }) => isoDate(days.effective));

export const flat = (price, days) => Array(days).fill(price);
