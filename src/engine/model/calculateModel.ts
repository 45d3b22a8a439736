import type { Period } from '../analytics/series';
import type { Day } from '../calendar/day';
import { parseDay } from '../calendar/day';
import { buildMarket } from '../data/market/buildMarket';
import type { Market } from '../data/market/market';
import type { MarketData } from '../data/market/marketData';
import { calculateIndex } from '../index/calculation/calculateIndex';
import { InputError } from '../InputError';
import type { RuleBook, Variant } from '../rules/ruleBook';
import { percentText } from '../text/numbers';
import { bandDays } from './bandDays';
import { isWhole, totalWeight, USUAL_BAND, type Model, type Rebalancing } from './model';
import { modelPeriod } from './modelPeriod';
import { modelRuleBook } from './modelRuleBook';
import type { HeldRuns, ModelRun } from './modelRun';
import { securitySleeve, type SleeveData } from './sleeveData';
import { sleevesOf, type PricedSleeve } from './sleevesOf';

const MONTHS: Readonly<Record<Rebalancing, number[]>> = {
  monthly: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  quarterly: [3, 6, 9, 12],
  yearly: [12],
  band: [],
  never: [],
};

/** The index that does what an account in the model would. */
function ruleBookOf(
  { name, description, currency, base, decimals }: RuleBook,
  { rebalance }: Model,
  sleeves: readonly PricedSleeve[],
): RuleBook {
  const usual = modelRuleBook(name, currency);
  const months = MONTHS[rebalance];
  return {
    ...usual,
    description,
    base,
    decimals,
    schedule: months.length > 0 ? [{ ...usual.schedule[0], months }] : [],
    weighting: {
      scheme: { kind: 'fixed', weights: sleeves.map(({ symbol, weight }) => ({ symbol, weight })) },
    },
    treatments: {
      ...usual.treatments,
      dividend: 'divisor',
      shareChange: 'follow',
      specialDividend: 'keep_weight',
      rights: 'keep_weight',
      spinOff: 'keep_weight',
      takeover: 'remove',
    },
  };
}

/** The sleeves as a data set. A list of members calls for a review before each of its dates, which is how a band resets. */
function dataOf(market: Market, sleeves: readonly PricedSleeve[], resets: readonly Day[]): MarketData {
  const symbols = new Set(sleeves.map(({ symbol }) => symbol));
  const spunOff = sleeves
    .flatMap(({ data }) => data.actions)
    .flatMap(({ type, otherSymbol = '' }) =>
      type === 'spin_off' && !symbols.has(otherSymbol) ? (market.bySymbol.get(otherSymbol) ?? []) : [],
    );
  const all: SleeveData[] = [
    ...sleeves.map(({ data }) => data),
    ...[...new Set(spunOff)].map((security) => securitySleeve(market, security)),
  ];
  return {
    ...market.data,
    securities: all.map(({ record }) => record),
    prices: new Map(all.map(({ record, prices }) => [record.symbol, prices])),
    actions: all.flatMap(({ actions }) => actions),
    facts: market.data.facts.filter(({ symbol }) => symbols.has(symbol)),
    texts: [],
    members: [
      ...[...symbols].map((symbol) => ({ day: market.days[0] - 1, symbol, change: 'add' as const })),
      ...resets.map((day) => ({
        day: market.calendar.addTradingDays(day, 1),
        symbol: sleeves[0].symbol,
        change: 'add' as const,
      })),
    ],
  };
}

/** The tax withheld inside a nested index is not known to the model. */
function variantsOf(sleeves: readonly PricedSleeve[], possible: readonly Variant[]): readonly Variant[] {
  if (sleeves.some(({ data }) => data.totalReturnOnly)) return ['gtr'];
  return sleeves.some(({ run }) => run) ? possible.filter((variant) => variant !== 'ntr') : possible;
}

/**
 * Runs a model as an index of its sleeves, over the days on which all of them have prices. `book` gives its name,
 * currency and base. Throws an InputError that names the cause if it cannot.
 */
export function calculateModel(
  source: Market,
  book: RuleBook,
  model: Model,
  held: HeldRuns = new Map(),
  wanted: Partial<Period> = {},
): ModelRun {
  const total = totalWeight(model.holdings);
  if (!isWhole(total)) throw new InputError(`The weights add up to ${percentText(total, 6)}, not 100%.`);
  const sleeves = sleevesOf(source, model.holdings, held, book.currency).map((sleeve) => ({
    ...sleeve,
    weight: Math.abs(total - 1) > 1e-9 ? sleeve.weight / total : sleeve.weight,
  }));
  const launch = wanted.from ?? (book.base.date === undefined ? undefined : parseDay(book.base.date));
  const { from, to, ...origin } = modelPeriod(source, sleeves, { from: launch, to: wanted.to });
  const resets =
    model.rebalance === 'band' ? bandDays(source, sleeves, model.band ?? USUAL_BAND, { from, to }) : [];
  const market = buildMarket(dataOf(source, sleeves, resets), source.calendar);
  const run = calculateIndex(market, ruleBookOf(book, model, sleeves), { from, to });

  const notes = [
    ...origin.notes,
    ...(Math.abs(total - 1) > 1e-9
      ? [`The weights add up to ${percentText(total, 6)}, and are scaled to 100%.`]
      : []),
  ];
  return {
    ...run,
    variants: variantsOf(sleeves, run.variants),
    reviews: run.reviews.map((review) =>
      review.kind === 'list_change' ? { ...review, kind: 'full' } : review,
    ),
    warnings: [...notes, ...run.warnings],
    model: {
      ...origin,
      notes,
      definition: model,
      source,
      held,
      sleeves: sleeves.map(({ key, symbol, name, weight, run }) => ({ key, symbol, name, weight, run })),
    },
  };
}
