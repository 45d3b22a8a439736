import { civilDate } from '../../../engine/calendar/day';
import { symbolKey } from '../../../engine/data/dataset/symbolKey';
import type { CorporateAction } from '../../../engine/data/market/corporateAction';
import type { MarketData, PriceBasis, SecurityRecord } from '../../../engine/data/market/marketData';
import { currencyCode } from '../../cells/currencyCode';
import { currencyOfTicker } from '../../cells/ticker';
import { defined } from '../tableReader';
import { filledCells } from '../../tables/findTable';
import type { OpenTable } from '../../tables/OpenTable';
import { deriveActions } from './deriveActions';
import type { Dividend, History, Split } from './history';
import { missedSplits, priceBasisOf, unitFlips } from './priceBasisOf';
import { provenDividends } from './proveDividends';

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
    for (const { symbol, type, day, ratio = 1, amount, capitalGain } of actions) {
      if (type === 'split' || type === 'stock_dividend')
        of(symbol).splits.push({ day, ratio: type === 'split' ? ratio : 1 + ratio });
      else if (amount !== undefined) of(symbol).dividends.push({ day, amount, capitalGain });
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
    ...dividends.map(({ day, amount, special, capitalGain, spinOff, currency = ownCurrency }) =>
      defined<CorporateAction>(
        spinOff
          ? {
              day,
              symbol,
              type: 'spin_off',
              otherSymbol: `${symbol}-SPIN${civilDate(day).year}`,
              ratio: 1,
              price: amount,
            }
          : {
              day,
              symbol,
              type: special ? 'special_dividend' : 'dividend',
              amount,
              amountBasis,
              currency,
              capitalGain,
            },
      ),
    ),
    ...splits.map(({ day, ratio }): CorporateAction => ({ day, symbol, type: 'split', ratio })),
  ];
}

interface Unlisted {
  readonly dividends: readonly Dividend[];
  readonly splits: readonly Split[];
  readonly stepsAtSplit: boolean;
}

const NOTHING_UNLISTED: Unlisted = { dividends: [], splits: [], stepsAtSplit: false };

/** Dividends and splits that only the adjusted close shows. Whatever a file lists is never derived as well. */
function unlistedActions({ table, symbol, series, adjusted }: History, evidence: Evidence): Unlisted {
  if (!adjusted) return NOTHING_UNLISTED;
  const [listsDividends, listsSplits] = [
    table.column('dividend'),
    table.column('split') ?? table.column('split_factor'),
  ];
  const derived = deriveActions(series, adjusted, evidence.splits);
  if (!derived && !listsDividends) {
    table.warn(
      `the adjusted closes of ${symbol} do not follow from its closes by dividends and splits, so none is derived from them.`,
    );
  }
  if (!derived) return NOTHING_UNLISTED;
  const slack = Math.max(
    7,
    (2 * (series.days[series.days.length - 1] - series.days[0])) / series.days.length,
  );
  // A list of capital gains alone says nothing of the income, which is what each step has beyond them.
  const [gains, paid] = [true, false].map((all) =>
    evidence.dividends.filter(({ amount, capitalGain }) => (amount === capitalGain) === all),
  );
  const first = paid.reduce((least, { day }) => Math.min(least, day), Infinity) - slack;
  const last = paid.reduce((most, { day }) => Math.max(most, day), -Infinity) + slack;
  const income = derived.dividends.flatMap((step) => {
    const amount = gains.reduce(
      (rest, gain) => (gain.day === step.day ? rest - gain.amount : rest),
      step.amount,
    );
    return amount > 0.01 * step.amount ? { ...step, amount: Number(amount.toPrecision(12)) } : [];
  });
  const isNew = ({ day }: Split): boolean =>
    evidence.splits.every((split) => Math.abs(split.day - day) > slack);
  return {
    dividends: listsDividends ? [] : income.filter(({ day }) => day < first || day > last),
    splits: listsSplits ? [] : derived.splits.filter(isNew),
    stepsAtSplit: derived.splits.length > 0,
  };
}

function settleActionsAlone(history: History, evidence: Evidence): CorporateAction[] {
  const { table, dividends, splits } = history;
  const beforeSplit = dividends.some(({ day }) => evidence.splits.some((split) => split.day > day));
  if (
    beforeSplit &&
    !table.layout.vendor?.dividendBasis &&
    !table.choices.dividendBasis &&
    !table.column('close')
  ) {
    table.ask(
      'dividendBasis',
      'It does not say whether its dividends were restated for later splits. They are read as paid.',
    );
  }
  return actionsOf(history, dividends, splits);
}

function settleTable(
  table: OpenTable,
  histories: readonly History[],
  evidenceOf: (symbol: string) => Evidence,
): Partial<MarketData> {
  const { native } = table.layout;
  const priced = histories
    .filter(({ series }) => series.days.length > 0)
    .map((history) => {
      const evidence = evidenceOf(history.symbol);
      const unlisted = unlistedActions(history, evidence);
      const { stepsAtSplit } = unlisted;
      return {
        ...evidence,
        history,
        unlisted,
        stepsAtSplit,
        splits: [...evidence.splits, ...unlisted.splits],
      };
    });
  const chosen = table.choices.priceBasis;
  const found = native || priced.length === 0 ? undefined : priceBasisOf(table, priced);
  const securities: SecurityRecord[] = [];

  const actions = priced.flatMap(({ history, record: declared, splits, unlisted }) => {
    // Closes that never move, as a money fund's, cannot have been adjusted for its dividends.
    const isAtPar = history.series.closes.every((close) => close === 1);
    const basis = chosen ?? declared.priceBasis ?? (isAtPar ? 'traded' : found?.basis) ?? 'traded';
    table.settings.priceBasis ??= basis;
    if (found?.presumed && !isAtPar && !chosen && !declared.priceBasis) {
      table.ask(
        'priceBasis',
        `It does not say whether its closes are adjusted. They are read as ${BASIS_WORDS[basis]}.`,
      );
    }
    const faults = [
      ...(basis === 'traded' ? [] : missedSplits(history, splits)),
      ...(native ? [] : unitFlips(history, splits)),
    ];
    for (const fault of faults) table.warn(fault);
    const record = defined({
      symbol: history.symbol,
      name: declared.name ? undefined : history.name,
      currency: currencyOf(history, declared.currency),
      priceBasis: native && !chosen ? declared.priceBasis : basis,
    });
    if (Object.keys(record).length > 1) securities.push(record);
    const derived = actionsOf(
      history,
      basis === 'total_return' ? [] : unlisted.dividends,
      unlisted.splits,
      basis,
    );
    const dividends = provenDividends(history, splits);
    return [...actionsOf({ ...history, dividends }, dividends, history.splits, basis), ...derived];
  });
  const unpriced = histories.filter(({ series }) => series.days.length === 0);
  return {
    securities,
    prices: new Map(priced.map(({ history }) => [history.symbol, history.series])),
    actions: actions.concat(
      unpriced.flatMap((history) => settleActionsAlone(history, evidenceOf(history.symbol))),
    ),
  };
}

/** Settles each table's price basis, currencies and actions in the light of every file. */
export function settleHistories(
  tables: readonly (readonly History[])[],
  parts: readonly Partial<MarketData>[],
): Partial<MarketData>[] {
  const evidenceOf = gatherEvidence(tables.flat(), parts);
  return tables.flatMap((histories) =>
    histories.length > 0 ? settleTable(histories[0].table, histories, evidenceOf) : [],
  );
}
