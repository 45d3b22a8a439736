import { civilDate, lastDayOfMonth } from '../../../engine/calendar/day';
import { factorKey, parseFactorKey } from '../../../engine/factors/factorSeries';
import { quote } from '../../cells/cellText';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import { seriesOfDays, type DatedReturn } from '../factors/seriesOfDays';
import { rowsByDayReader, wordsIn, type TableReader } from '../tableReader';
import { headed } from './filedTables';

/** Reads `factors.csv`, whose returns are fractions. */
export function factorsReader(table: OpenTable): TableReader {
  const series = headed(table, 'series');
  const returns = new NumberColumn(table, headed(table, 'return'), 0);
  return rowsByDayReader(table, (rows, days) => {
    const byKey = new Map<string, DatedReturn[]>();
    for (const [at, row] of rows.entries()) {
      const { line } = row;
      const name = wordsIn(row, series) ?? '';
      const factor =
        parseFactorKey(name) ??
        table.fail(line, `${quote(name)} is not the name of a factor series, such as "US daily Mkt-RF".`);
      const [day, value] = [days[at], returns.value(row)];
      if (Math.abs(value) >= 1) table.fail(line, `a return of ${value} is too large. Write 1% as 0.01.`);
      const { year, month } = civilDate(day);
      const known = byKey.get(factorKey(factor)) ?? [];
      known.push({ day: factor.frequency === 'monthly' ? lastDayOfMonth(year, month) : day, value, line });
      byKey.set(factorKey(factor), known);
      table.covers(day);
      table.symbols.add(name);
    }
    const all = [...byKey].map(
      ([key, known]) => [key, seriesOfDays(known, (line, problem) => table.fail(line, problem))] as const,
    );
    return { data: { factors: new Map(all.filter(([, { days }]) => days.length > 0)) } };
  });
}
