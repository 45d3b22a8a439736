import type { DraftRow } from '../../../engine/model/draftModel';
import { CASH, type ModelHolding } from '../../../engine/model/model';
import { readModelText } from '../../../engine/model/readModelText';
import { library, recordOf } from '../../app/library.svelte';
import { formatQuantity } from '../../kit/format/number';
import { parseFigure } from '../../kit/format/parseFigure';

/** A row of the grid, with its weight as typed, in percent. */
export interface Row {
  label: string;
  percent: string;
  standIn?: string;
  indexId?: string;
}

export const percentOf = (weight: number | undefined): string =>
  weight === undefined ? '' : formatQuantity(weight * 100, 8);

export function weightIn({ percent }: Row): number | undefined {
  return parseFigure(percent, -2);
}

export function draftRow(row: Row): DraftRow {
  const { label, standIn, indexId } = row;
  return { label, weight: weightIn(row), standIn, indexId };
}

export function rowsOf(holdings: readonly ModelHolding[]): Row[] {
  return holdings.map((holding) => {
    const percent = percentOf(holding.weight);
    if (holding.kind === 'cash') return { label: 'Cash', percent };
    if (holding.kind === 'security') return { label: holding.symbol, percent, standIn: holding.standIn };
    const { indexId } = holding;
    return { label: recordOf('indices', indexId)?.book.name ?? 'A deleted index', percent, indexId };
  });
}

export function indexNamesOn(dataSetId: string): string[] {
  return library.indices.flatMap((index) => (index.dataSetId === dataSetId ? index.book.name : []));
}

export function rowsInText(text: string, dataSetId: string): Row[] {
  return readModelText(text, indexNamesOn(dataSetId)).map(({ label, weight }) => ({
    label: label === CASH ? 'Cash' : label,
    percent: percentOf(weight),
  }));
}
