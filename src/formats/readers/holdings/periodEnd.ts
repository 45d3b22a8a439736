import type { Day } from '../../../engine/calendar/day';
import { findDate, parseDate } from '../../cells/parseDate';
import { filledCells } from '../../tables/findTable';
import type { ReadTable } from '../tableReader';

const PERIOD = /^statement data period (?:.* - )?(.*)/i;

/** The last day that a statement in sections says it covers. Its positions come many tables later. */
export function periodEnd(tables: readonly ReadTable[]): Day | undefined {
  const written = tables
    .flatMap(({ table }) => [...table.origin.titles, ...table.firstRows()])
    .map((row) => findDate(PERIOD.exec(filledCells(row).join(' '))?.[1] ?? ''))
    .find(Boolean);
  const day = written && parseDate(written);
  return typeof day === 'number' ? day : undefined;
}
