import Decimal from 'decimal.js';
import { CASH_SYMBOL } from '../../../engine/portfolio/account/statement';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import { recordReader, type TableReader } from '../tableReader';

/** An activity statement's cash: the first "Ending Cash" row, which sums every currency in the account's own. */
export function cashReportReader(table: OpenTable): TableReader {
  const total = table.layout.columns.find(({ header }) => /^total$/i.test(header)) ?? table.required('value');
  return recordReader(
    table,
    ({ cells }) => /^ending cash$/i.test(cells[2] ?? ''),
    ([row]) => {
      const value = row && new NumberColumn(table, total).text(row);
      const held =
        value && ({ symbol: CASH_SYMBOL, kind: 'cash', value: new Decimal(value).toFixed() } as const);
      return {
        holdings: { source: 'broker', lines: held ? [{ held, line: row.line, block: 0 }] : [], amounts: [] },
      };
    },
  );
}
