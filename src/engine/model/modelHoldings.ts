import type { Grouping } from '../analytics/groupTotals';
import { BY_SECTOR } from '../analytics/groupTotals';
import type { Market } from '../data/market/market';
import { everHeld } from '../index/calculation/dataWarnings';
import type { IndexRun } from '../index/calculation/indexRun';
import { holdingsOn } from '../index/results/holdingsOn';
import { allocationOf, type ClassWeight } from './classes/allocationOf';
import { ASSET_CLASS_LABELS } from './classes/assetClass';
import { assetClassOf, expenseRatioOf, holdingName, isFund, type Classified } from './classes/assetClassOf';
import { CASH, type WeightsBySymbol } from './model';
import { isModelRun, sourceMarket, type ModelRun, type Sleeve } from './modelRun';
import { statedWeights } from './statedWeights';

export interface Expenses {
  /** The yearly cost of the funds whose expenses are known, as a fraction of the whole. */
  readonly ratio: number;
  /** The funds whose expenses are not known, and their weight. */
  readonly unknown: readonly string[];
  readonly unknownWeight: number;
}

export interface ModelLine {
  readonly key: string;
  readonly kind: 'security' | 'cash' | 'index';
  readonly symbol: string;
  readonly name: string;
  readonly stated: number;
  /** After the last close. */
  readonly drifted: number;
  /** Its asset class in a word, or "Mixed". */
  readonly group: string;
  readonly allocation: readonly ClassWeight[];
  /** For a security. */
  readonly classified?: Classified;
  readonly expenseRatio?: number;
}

/** A model as it is stated. */
export interface ModelHoldings {
  readonly lines: readonly ModelLine[];
  readonly allocation: readonly ClassWeight[];
  /** Absent if it holds no fund. */
  readonly expenses?: Expenses;
}

export function allocationIn(market: Market, weights: WeightsBySymbol): ClassWeight[] {
  return allocationOf(
    [...weights].map(([symbol, weight]) => ({ ...assetClassOf(market, { symbol }), weight })),
  );
}

/** Where nothing says what a holding is, it may be a fund, so its expenses are unknown and not nil. */
function expensesIn(market: Market, weights: WeightsBySymbol): Expenses | undefined {
  const funds = [...weights]
    .map(([symbol, weight]) => ({ symbol, weight, ratio: expenseRatioOf(market, { symbol }) }))
    .filter(
      ({ symbol, ratio }) =>
        ratio !== undefined ||
        isFund(market, { symbol }) ||
        assetClassOf(market, { symbol }).source === 'assumed',
    );
  const unknown = funds.filter(({ ratio }) => ratio === undefined);
  if (funds.length === 0) return undefined;
  return {
    ratio: funds.reduce((sum, { weight, ratio = 0 }) => sum + weight * ratio, 0),
    unknown: unknown.map(({ symbol }) => symbol),
    unknownWeight: unknown.reduce((sum, { weight }) => sum + weight, 0),
  };
}

function partsOf({ symbol, run }: Pick<Sleeve, 'symbol' | 'run'>): WeightsBySymbol {
  return run ? statedWeights(run) : new Map([[symbol, 1]]);
}

function groupOf(allocation: readonly ClassWeight[]): string {
  return allocation.length === 1 ? ASSET_CLASS_LABELS[allocation[0].assetClass] : 'Mixed';
}

export function modelHoldings(run: ModelRun): ModelHoldings {
  const { source, sleeves } = run.model;
  const drifted = new Map(
    holdingsOn(run, run.days[run.days.length - 1]).map(({ security, weight }) => [security.symbol, weight]),
  );
  const lines = sleeves.map((sleeve): ModelLine => {
    const { key, symbol, weight } = sleeve;
    const kind = sleeve.run ? 'index' : symbol === CASH ? 'cash' : 'security';
    const parts = partsOf(sleeve);
    const allocation = allocationIn(source, parts);
    const expenses = expensesIn(source, parts);
    return {
      key,
      kind,
      symbol,
      name: sleeve.run ? sleeve.name : holdingName(source, symbol),
      stated: weight,
      drifted: drifted.get(symbol) ?? 0,
      group: groupOf(allocation),
      allocation,
      classified: kind === 'security' ? assetClassOf(source, { symbol }) : undefined,
      expenseRatio: expenses?.unknownWeight === 0 ? expenses.ratio : undefined,
    };
  });
  const weights = statedWeights(run);
  return { lines, allocation: allocationIn(source, weights), expenses: expensesIn(source, weights) };
}

/** By sector where the holdings have sectors. A model, or an index of funds, goes by asset class. */
export function groupingOf(run: IndexRun): Grouping {
  const source = sourceMarket(run);
  const held = everHeld(run.market, run.reviews, run.journal);
  if (!isModelRun(run) && (held.some(({ sector }) => sector) || !held.some((one) => isFund(source, one))))
    return BY_SECTOR;
  const sleeves = isModelRun(run) ? run.model.sleeves : [];
  const groups = new Map(
    held.map(({ symbol }) => [
      symbol,
      groupOf(allocationIn(source, partsOf(sleeves.find((one) => one.symbol === symbol) ?? { symbol }))),
    ]),
  );
  return {
    kind: 'Asset class',
    groupOf: ({ symbol }) => groups.get(symbol) ?? ASSET_CLASS_LABELS.other,
    nameOf: ({ symbol, name }) => (name === symbol ? holdingName(source, symbol) : name),
  };
}
