import { isoDate, parseDay } from '../calendar/day';
import type { IndexRun } from '../index/calculation/indexRun';
import { majorCurrency } from '../data/market/exchangeRates';
import { holdingsOn } from '../index/results/holdingsOn';
import { shortList } from '../text/lists';
import { counted } from '../text/numbers';
import { FEWEST_RETURNS, marketBetas } from './marketBetas';
import type { ScenarioChanges, Shock } from './scenario';
import { screenThreshold } from './screenThreshold';

function staleParts({ market, book }: IndexRun, overlay: ScenarioChanges): string[] {
  const targets = (kind: string): string[] =>
    (overlay.shocks ?? []).flatMap(({ target }) =>
      'name' in target && target.kind === kind ? target.name : [],
    );
  const { include = [], exclude = [], includeSectors = [], excludeSectors = [], thresholds = [] } = overlay;
  const unknown = [
    ...[...include, ...exclude, ...targets('stock')].filter((symbol) => !market.bySymbol.has(symbol)),
    ...[...includeSectors, ...excludeSectors, ...targets('sector')].filter(
      (name) => !market.securities.some(({ sector }) => sector === name),
    ),
    ...targets('currency').filter((name) => !market.currencies.some((code) => majorCurrency(code) === name)),
  ];
  const gone = thresholds.filter(
    ({ screen }) => !book.screens.some((one) => screenThreshold(one)?.key === screen),
  );
  return [
    ...(unknown.length > 0 ? [`Not in the data, and so without effect: ${shortList(unknown)}.`] : []),
    ...gone.map(
      ({ screen }) => `The index no longer has the screen "${screen}", so its change has no effect.`,
    ),
  ];
}

function forcedInVain(run: IndexRun, { include = [] }: ScenarioChanges): string[] {
  const absent = include.filter((symbol) => {
    const id = run.market.bySymbol.get(symbol)?.id;
    return id !== undefined && !run.reviews.some(({ ids }) => ids.includes(id));
  });
  if (absent.length === 0) return [];
  return [
    `${shortList(absent)} could not be forced in: not listed at any review, or with nothing to weight it by.`,
  ];
}

/** The last close before a change, from which the holdings that it meets are known. */
function dayBefore(run: IndexRun, date: string | undefined): number {
  const last = run.days[run.days.length - 1];
  return date === undefined
    ? last
    : Math.min(
        last,
        run.market.calendar.addTradingDays(run.market.calendar.tradingDayOnOrAfter(parseDay(date)), -1),
      );
}

function eventsOutside(run: IndexRun, { events = [] }: ScenarioChanges): string[] {
  return events
    .filter(
      ({ kind, symbol, date }) =>
        // The calculation itself reports a committee's decision that had no effect.
        !kind.startsWith('index_') &&
        !holdingsOn(run, dayBefore(run, date)).some(
          (one) => one.security === run.market.bySymbol.get(symbol),
        ),
    )
    .map(
      ({ symbol, date }) =>
        `${symbol} was not in the index on ${date}, so its event affects only later reviews.`,
    );
}

function betaNotes({ market }: IndexRun, run: IndexRun, { date }: Shock): string[] {
  const day = dayBefore(run, date);
  const betas = marketBetas(market, day);
  const sources = holdingsOn(run, day).map(
    ({ security }) => betas[market.bySymbol.get(security.symbol)?.id ?? -1]?.source,
  );
  const assumed = sources.filter((source) => source === 'assumed').length;
  return [
    ...(sources.includes('average')
      ? ['The data has no benchmark, so betas are measured against its average stock.']
      : []),
    ...(assumed > 0
      ? [
          `A beta of 1 is assumed for ${counted(assumed, 'holding')} with under ${FEWEST_RETURNS} days of moving prices by ${isoDate(day)}.`,
        ]
      : []),
  ];
}

/** What the user should know of a scenario: parts without effect, assumptions, and warnings that are new. */
export function scenarioNotes(original: IndexRun, run: IndexRun, overlay: ScenarioChanges): string[] {
  const marketShocks = (overlay.shocks ?? []).filter(({ target }) => target.kind === 'market');
  const notes = [
    ...staleParts(original, overlay),
    ...forcedInVain(run, overlay),
    ...eventsOutside(run, overlay),
    ...marketShocks.flatMap((shock) => betaNotes(original, run, shock)),
    ...run.warnings.filter((warning) => !original.warnings.includes(warning)),
  ];
  return [...new Set(notes)];
}
