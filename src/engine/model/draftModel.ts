import type { Day } from '../calendar/day';
import type { Market } from '../data/market/market';
import { InputError } from '../InputError';
import { classText } from './classes/assetClass';
import { assetClassOf, holdingName } from './classes/assetClassOf';
import { CASH, holdingKey, type ModelHolding } from './model';
import type { HeldRuns } from './modelRun';
import { findSecurity, sleeveOf } from './sleevesOf';

/** A row of the grid in which a model or a blend is typed. */
export interface DraftRow {
  /** A ticker, "Cash", or the name of an index or model. */
  readonly label: string;
  readonly weight?: number;
  readonly standIn?: string;
  /** Which index the label means, as two may share a name. */
  readonly indexId?: string;
}

export interface CheckedRow {
  /** Absent for a blank row, and for one with a fault. */
  readonly holding?: ModelHolding;
  readonly name?: string;
  /** Its asset class, or what else it is. */
  readonly detail?: string;
  readonly firstClose?: Day;
  readonly fault?: string;
}

/** An index or model that a row may name. */
export interface Nameable {
  readonly id: string;
  readonly name: string;
  /** Why it cannot be held. */
  readonly fault?: string;
}

/** The index that a row names. A ticker comes first. */
export function indexNamed(
  market: Market,
  { label, indexId }: DraftRow,
  indices: readonly Nameable[],
): Nameable | undefined {
  if (indexId !== undefined) return indices.find(({ id }) => id === indexId);
  const wanted = label.trim().toLowerCase();
  return findSecurity(market, wanted) ? undefined : indices.find(({ name }) => name.toLowerCase() === wanted);
}

function checkRow(market: Market, row: DraftRow, indices: readonly Nameable[], held: HeldRuns): CheckedRow {
  const label = row.label.trim();
  const weight = row.weight ?? 0;
  if (label === '') return row.weight === undefined ? {} : { fault: 'This weight has no ticker.' };
  if (!(weight >= 0 && weight <= 1)) return { fault: 'A weight is from 0% to 100%.' };
  if (label === CASH || label.toLowerCase() === 'cash')
    return { holding: { kind: 'cash', weight }, name: 'Cash', detail: 'Cash' };

  const index = indexNamed(market, row, indices);
  if (index?.fault) return { fault: index.fault };
  const spelt = (symbol: string): string => findSecurity(market, symbol)?.symbol ?? symbol.toUpperCase();
  const standIn = row.standIn ? { standIn: spelt(row.standIn) } : {};
  const holding: ModelHolding = index
    ? { kind: 'index', indexId: index.id, weight }
    : { kind: 'security', symbol: spelt(label), weight, ...standIn };
  try {
    const { symbol, name, run, data, standIn: used } = sleeveOf(market, holding, held, 'USD');
    const firstClose = used?.until ?? data.growth.days[0];
    if (run) return { holding, name, detail: 'model' in run ? 'Model' : 'Index', firstClose };
    const classified = assetClassOf(market, { symbol });
    const detail = classText(classified) + (classified.source === 'assumed' ? ' (assumed)' : '');
    return { holding, name: holdingName(market, symbol), detail, firstClose };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

/** What each row means, or what is wrong with it. */
export function checkRows(
  market: Market,
  rows: readonly DraftRow[],
  indices: readonly Nameable[],
  held: HeldRuns,
): CheckedRow[] {
  const seen = new Set<string>();
  return rows.map((row) => {
    const checked = checkRow(market, row, indices, held);
    if (!checked.holding || checked.holding.weight === 0) return checked;
    const isRepeat = seen.size === seen.add(holdingKey(checked.holding)).size;
    return isRepeat ? { fault: `${row.label.trim()} is listed twice.` } : checked;
  });
}
