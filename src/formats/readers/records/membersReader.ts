import type { MemberChange } from '../../../engine/data/market/marketData';
import { quote } from '../../cells/cellText';
import { tickerOf } from '../../cells/ticker';
import type { Column } from '../../tables/column';
import { DateColumn } from '../../tables/DateColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { datedReader, recordReader, wordsIn, type TableReader } from '../tableReader';

/** What databases write for "still a member". */
const OPEN_END = /^\D*$|9999|2[1-9]\d\d|2099/;

function changesReader(table: OpenTable): TableReader {
  const column = table.required('change');
  return datedReader(table, (records) => {
    const members = records.map(({ row, day, symbol }): MemberChange => {
      const text = wordsIn(row, column) ?? '';
      if (/^add(ed|ition)?$/i.test(text)) return { day, symbol, change: 'add' };
      if (/^(remov(e|ed|al)|delet(e|ed|ion))$/i.test(text)) return { day, symbol, change: 'remove' };
      return table.fail(row.line, `${quote(text)} is neither add nor remove.`);
    });
    return { data: { members } };
  });
}

/** Reads a list of members: a change to a row, a day's additions and removals to a row, or a member's span to a row. */
export function membersReader(table: OpenTable): TableReader {
  const [added, removed, end] = [table.column('added'), table.column('removed'), table.column('end_date')];
  if (!added && !removed && !end) return changesReader(table);
  const date = table.required('date');
  const [joiners, leavers] = end ? [table.required('symbol'), table.required('symbol')] : [added, removed];
  const dates = new DateColumn(table);

  function changes(
    row: Row,
    change: MemberChange['change'],
    tickers: Column | undefined,
    when: Column,
  ): MemberChange[] {
    const text = wordsIn(row, when) ?? '';
    if (when === end && OPEN_END.test(text.replace(/^\d{5}$/, '1').replace(/^((19|20)\d\d)\d{4}$/, '$1')))
      return [];
    const day =
      dates.code(text, row.line) ??
      table.fail(row.line, `${quote(text)} under ${quote(when.label)} is not a date.`);
    const symbols = (wordsIn(row, tickers) ?? '')
      .replace(/[[\]']/g, '')
      .split(/[,;|\n]/)
      .map(tickerOf)
      .filter(Boolean);
    return symbols.map((symbol) => ({ day, symbol, change }));
  }

  return recordReader(
    table,
    (row) => dates.code(row.cells[date.index], row.line) !== undefined,
    (rows) => {
      const coded = rows.flatMap((row) => [
        ...changes(row, 'add', joiners, date),
        ...changes(row, 'remove', leavers, end ?? date),
      ]);
      const dayOf = dates.settle();
      const members = coded.map((change) => ({ ...change, day: dayOf(change.day) }));
      for (const { day, symbol } of members) {
        table.covers(day);
        table.symbols.add(symbol);
      }
      return { data: { members } };
    },
  );
}
