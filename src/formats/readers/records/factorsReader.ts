import { civilDate, lastDayOfMonth } from '../../../engine/calendar/day';
import { factorKey, parseFactorKey } from '../../../engine/factors/factorSeries';
import { quote } from '../../cells/cellText';
import { DateColumn } from '../../tables/DateColumn';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { seriesOfDays, type DatedReturn } from '../factors/seriesOfDays';
import { recordReader, wordsIn, type TableReader } from '../tableReader';
import { headed } from './filedTables';

/** Reads `factors.csv`, whose returns are fractions. */
export function factorsReader(table: OpenTable): TableReader {
  const dates = new DateColumn(table);
  const [date, series] = [table.required('date'), headed(table, 'series')];
  const returns = new NumberColumn(table, headed(table, 'return'), 0);
  const codeOf = (row: Row): number | undefined => dates.code(row.cells[date.index], row.line);
  return recordReader(
    table,
    (row) => codeOf(row) !== undefined,
    (rows) => {
      const dayOf = dates.settle();
      const byKey = new Map<string, DatedReturn[]>();
      for (const row of rows) {
        const { line } = row;
        const name = wordsIn(row, series) ?? '';
        const factor =
          parseFactorKey(name) ??
          table.fail(line, `${quote(name)} is not the name of a factor series, such as "US daily Mkt-RF".`);
        const [day, value] = [dayOf(codeOf(row) ?? NaN), returns.value(row)];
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
    },
  );
}
