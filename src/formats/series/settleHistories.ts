import { symbolKey } from '../../engine/dataset/symbolKey';
import type { CorporateAction } from '../../engine/market/corporateAction';
import type { MarketData, PriceBasis, SecurityRecord } from '../../engine/market/marketData';
import { currencyCode } from '../cells/currencyCode';
import { currencyOfTicker } from '../cells/ticker';
import { defined } from '../kinds/tableReader';
import { filledCells } from '../tables/findTable';
import type { OpenTable } from '../tables/OpenTable';
import { deriveActions } from './deriveActions';
import type { Dividend, History, Split } from './history';
import { looksDividendAdjusted, missedSplits, priceBasisOf, unitFlips } from './priceBasisOf';

/** What all the files of an import say of one security. */
interface Evidence {
  record: Partial<SecurityRecord>;
  readonly splits: Split[];
  readonly dividends: Dividend[];
}

const BASIS_WORDS = {
  traded: 'as traded',
  split_adjusted: 'adjusted for splits but not for dividends, as most downloads are',
  total_return: 'adjusted for splits and dividends, which their long decimals suggest',
};

function gatherEvidence(
  histories: readonly History[],
  parts: readonly Partial<MarketData>[],
): (symbol: string) => Evidence {
  const byKey = new Map<string, Evidence>();
  const bySymbol = new Map<string, Evidence>();
  function of(symbol: string): Evidence {
    const evidence = bySymbol.get(symbol) ??
      byKey.get(symbolKey(symbol)) ?? { record: {}, splits: [], dividends: [] };
    if (!bySymbol.has(symbol)) byKey.set(symbolKey(symbol), evidence);
    bySymbol.set(symbol, evidence);
    return evidence;
  }
  for (const { securities = [], actions = [] } of parts) {
    for (const record of securities) of(record.symbol).record = { ...of(record.symbol).record, ...record };
    for (const { symbol, type, day, ratio = 1, amount } of actions) {
      if (type === 'split' || type === 'stock_dividend')
        of(symbol).splits.push({ day, ratio: type === 'split' ? ratio : 1 + ratio });
      else if (amount !== undefined) of(symbol).dividends.push({ day, amount });
    }
  }
  for (const { symbol, splits, dividends } of histories) {
    for (const split of splits) of(symbol).splits.push(split);
    for (const dividend of dividends) of(symbol).dividends.push(dividend);
  }
  return of;
}

function currencyOf(history: History, declared: string | undefined): string | undefined {
  const { table, symbol } = history;
  const inTitles = (): string | undefined =>
    table.origin.titles
      .map(
        (row) => /\b(?:currency|währung|devise)(?: in|:)? (\w{3})\b/i.exec(filledCells(row).join(' '))?.[1],
      )
      .map((code) => code && currencyCode(code))
      .find(Boolean);
  const stated = table.choices.currency ?? history.currency ?? inTitles();
  const presumed = stated || declared || table.layout.native ? undefined : currencyOfTicker(symbol);
  if (presumed)
    table.ask(
      'currency',
      `It names no currency. ${symbol} is taken to be in ${presumed}, by its ticker's suffix.`,
    );
  if (table.symbols.size === 1) table.settings.currency = stated ?? declared ?? presumed ?? 'USD';
  return stated ?? presumed;
}

function actionsOf(
  history: History,
  dividends: readonly Dividend[],
  splits: readonly Split[],
  basis?: PriceBasis,
): CorporateAction[] {
  const { table, symbol, series } = history;
  const besideCloses = series.days.length > 0;
  const usual = besideCloses
    ? basis === 'traded'
      ? 'paid'
      : 'split_adjusted'
    : table.layout.vendor?.dividendBasis;
  const dividendBasis =
    (dividends === history.dividends ? table.choices.dividendBasis : undefined) ?? usual ?? 'paid';
  if (history.dividends.length > 0) table.settings.dividendBasis = dividendBasis;
  const amountBasis = dividendBasis === 'paid' ? undefined : dividendBasis;
  const ownCurrency = besideCloses ? undefined : table.choices.currency;
  return [
    ...dividends.map(({ day, amount, special, currency = ownCurrency }) =>
      defined<CorporateAction>({
        day,
        symbol,
        type: special ? 'special_dividend' : 'dividend',
        amount,
        amountBasis,
        currency,
      }),
    ),
    ...splits.map(({ day, ratio }): CorporateAction => ({ day, symbol, type: 'split', ratio })),
  ];
}

/** Dividends and splits that only the adjusted close shows. Whatever a file lists is never derived as well. */
function unlistedActions(history: History, evidence: Evidence): { dividends: Dividend[]; splits: Split[] } {
  const { table, symbol, series, adjusted } = history;
  const [listsDividends, listsSplits] = [
    table.column('dividend'),
    table.column('split') ?? table.column('split_factor'),
  ];
  if (!adjusted || (listsDividends && listsSplits)) return { dividends: [], splits: [] };
  const derived = deriveActions(series, adjusted, evidence.splits);
  if (!derived) {
    table.warn(
      `the adjusted closes of ${symbol} do not follow from its closes by dividends and splits, so none is derived from them.`,
    );
    return { dividends: [], splits: [] };
  }
  const listedDays = evidence.dividends.map(({ day }) => day);
  const slack = Math.max(
    7,
    (2 * (series.days[series.days.length - 1] - series.days[0])) / series.days.length,
  );
  const [first, last] = [Math.min(...listedDays) - slack, Math.max(...listedDays) + slack];
  return {
    dividends: listsDividends ? [] : derived.dividends.filter(({ day }) => day < first || day > last),
    splits: derived.splits.filter(({ day }) =>
      evidence.splits.every((split) => Math.abs(split.day - day) > slack),
    ),
  };
}

function settle(
  history: History,
  evidence: Evidence,
  longDecimals: boolean,
): { record?: SecurityRecord; actions: CorporateAction[] } {
  const { table, symbol, series } = history;
  const { native, vendor } = table.layout;
  if (series.days.length === 0) {
    if (
      !vendor &&
      !table.choices.dividendBasis &&
      history.dividends.some(({ day }) => evidence.splits.some((split) => split.day > day))
    ) {
      table.ask(
        'dividendBasis',
        'It does not say whether its dividends were restated for later splits. They are read as paid.',
      );
    }
    return { actions: actionsOf(history, history.dividends, history.splits) };
  }
  const unlisted = unlistedActions(history, evidence);
  const splits = [...evidence.splits, ...unlisted.splits];
  const chosen = table.choices.priceBasis;
  const found =
    chosen || evidence.record.priceBasis || native ? undefined : priceBasisOf(history, splits, longDecimals);
  const basis = chosen ?? evidence.record.priceBasis ?? found?.basis ?? 'traded';
  table.settings.priceBasis ??= basis;
  if (found?.presumed)
    table.ask(
      'priceBasis',
      `It does not say whether its closes are adjusted. They are read as ${BASIS_WORDS[basis]}.`,
    );
  if (basis !== 'traded') for (const fault of missedSplits(history, splits)) table.warn(fault);
  if (!native && splits.every(({ ratio }) => Math.abs(Math.log10(ratio)) < 1.8))
    for (const fault of unitFlips(history)) table.warn(fault);

  const derived = basis === 'total_return' ? [] : unlisted.dividends;
  const record = defined({
    symbol,
    name: evidence.record.name ? undefined : history.name,
    currency: currencyOf(history, evidence.record.currency),
    priceBasis: native && !chosen ? undefined : basis,
  });
  return {
    record: Object.keys(record).length > 1 ? record : undefined,
    actions: [
      ...actionsOf(history, history.dividends, history.splits, basis),
      ...actionsOf(history, derived, unlisted.splits, basis),
    ],
  };
}

/** Settles each history's price basis, currency and actions in the light of every file, and gives each table's data. */
export function settleHistories(
  tables: ReadonlyMap<OpenTable, readonly History[]>,
  parts: readonly Partial<MarketData>[],
): Map<OpenTable, Partial<MarketData>> {
  const evidenceOf = gatherEvidence([...tables.values()].flat(), parts);
  const data = new Map<OpenTable, Partial<MarketData>>();
  for (const [table, histories] of tables) {
    // One table has one basis, though a stock that pays nothing shows no sign of it.
    const unknown = !table.layout.native && !table.layout.vendor?.priceBasis;
    const signs = unknown
      ? histories.filter(({ series, symbol }) => looksDividendAdjusted(series, evidenceOf(symbol).dividends))
      : [];
    const longDecimals = signs.length > histories.length / 4;
    const settled = histories.map((history) => settle(history, evidenceOf(history.symbol), longDecimals));
    const priced = histories.filter(({ series }) => series.days.length > 0);
    data.set(table, {
      securities: settled.flatMap(({ record }) => record ?? []),
      prices: new Map(priced.map(({ symbol, series }) => [symbol, series])),
      actions: settled.flatMap(({ actions }) => actions),
    });
  }
  return data;
}
