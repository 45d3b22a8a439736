import { linesText } from '../../cells/linesText';
import { isDate } from '../../cells/parseDate';
import type { Row } from '../../tables/row';
import { wordsIn } from '../tableReader';
import type { HoldingCells } from './HoldingCells';
import type { HeldRow } from './sortRows';

const LOT = /^((tax |open )?lots?( ?#? ?\d+)?|(long|short)[ -]term|various|multiple)$/i;

function isWrittenDate(text: string | undefined): boolean {
  return text !== undefined && /\D/.test(text) && isDate(text);
}

/** The cell that says when a row was bought. A lot under its position may have it in place of a ticker or a name. */
export function boughtCell(cells: HoldingCells, row: Row): string | undefined {
  return (
    cells.words(row, 'acquired') ?? [cells.words(row, 'symbol'), cells.words(row, 'name')].find(isWrittenDate)
  );
}

/**
 * A statement may give a position and again its lots. Where the lots add up to it they stand in its place,
 * and otherwise the position stands alone, so that nothing is counted twice.
 */
export function foldLots(cells: HoldingCells, rows: readonly HeldRow[]): HeldRow[] {
  const detail = cells.headed(/^(data ?discriminator|level ?of ?detail|(row|record) type)$/i);
  const isDated = ({ row }: HeldRow): boolean => /\d/.test(boughtCell(cells, row) ?? '');
  const isMarked = ({ row }: HeldRow): boolean => LOT.test(wordsIn(row, detail) ?? '');
  const quantityOf = ({ row }: HeldRow): number => cells.trial(row, 'quantity');
  const costOf = (held: HeldRow): number =>
    cells.trial(held.row, 'cost') || cells.trial(held.row, 'unit_cost') * quantityOf(held);
  const sumOf = (lots: readonly HeldRow[], figureOf: typeof costOf): number =>
    lots.reduce((sum, lot) => sum + figureOf(lot), 0);

  function isNameless({ row, isUnnamed }: HeldRow): boolean {
    if (isUnnamed) return false;
    const label = cells.label(row);
    return label === undefined ? !/cash/i.test(row.cells.join()) : isWrittenDate(label) || LOT.test(label);
  }

  function goesWith(head: HeldRow, next: HeldRow): boolean {
    const agrees = (role: 'account' | 'exchange' | 'cusip' | 'isin' | 'currency'): boolean =>
      [undefined, cells.words(head.row, role)].includes(cells.words(next.row, role));
    if (next.isUnnamed || next.account !== head.account || isNameless(head) || !agrees('account'))
      return false;
    if (isNameless(next)) return true;
    const isSame =
      cells.label(next.row) === cells.label(head.row) &&
      (['exchange', 'cusip', 'isin', 'currency'] as const).every(agrees);
    return isSame && (!detail || isMarked(next));
  }

  function addsUp(whole: HeldRow, lots: readonly HeldRow[]): boolean {
    return Math.abs(sumOf(lots, quantityOf) - quantityOf(whole)) <= 0.0006 * lots.length;
  }

  /** Rows that look alike may be of equal size by chance, so one is the others' sum only if its cost is too. */
  function isSumOf(whole: HeldRow, lots: readonly HeldRow[]): boolean {
    const gap = Math.abs(sumOf(lots, costOf) / costOf(whole) - 1);
    return (
      !isDated(whole) &&
      lots.some(isDated) &&
      addsUp(whole, lots) &&
      (Number.isNaN(gap) ? lots.length > 1 && !cells.has('cost') : gap < 0.001)
    );
  }

  function fold(group: readonly HeldRow[]): readonly HeldRow[] {
    const [head, ...rest] = group;
    const named = (lots: readonly HeldRow[]): HeldRow[] =>
      lots.map((lot) => {
        const name = cells.words(lot.row, 'name');
        return isNameless(lot) || !name || isWrittenDate(name) || LOT.test(name)
          ? { ...lot, position: head.row }
          : lot;
      });
    if (rest.length === 0 || isMarked(head)) return group;
    if (isSumOf(rest[rest.length - 1], group.slice(0, -1))) return named(group.slice(0, -1));
    if (!rest.every((lot) => isMarked(lot) || isNameless(lot)))
      return named(
        isSumOf(head, rest) || (Number.isNaN(quantityOf(head)) && rest.every(isDated)) ? rest : group,
      );
    // The first row is a lot like the others, whose ticker is just not written again.
    const costsAddUp = Math.abs(sumOf(rest, costOf) / costOf(head) - 1) < 0.001;
    if (isDated(head) && !rest.some(isMarked) && !(addsUp(head, rest) && costsAddUp)) return named(group);
    if (Number.isNaN(quantityOf(head)) || addsUp(head, rest)) return named(rest);
    const isAnother = (lot: HeldRow): boolean =>
      !cells.label(lot.row) &&
      !isDated(lot) &&
      cells.trial(lot.row, 'close') !== cells.trial(head.row, 'close');
    if (rest.some(isAnother)) return group;
    const sum = Number(sumOf(rest, (lot) => quantityOf(lot) || 0).toFixed(6));
    cells.table.warn(
      `the lots of ${cells.label(head.row)} (${linesText(rest.map(({ row }) => row.line))}) add up to ${sum}, and the position on line ${head.row.line} is ${quantityOf(head)}. The position is read without its lots.`,
    );
    return [head];
  }

  // A lot with no name follows its position. One that has a name may be anywhere, as when all lots follow all positions.
  const groups: HeldRow[][] = [];
  const byLabel = new Map<string, HeldRow[]>();
  let latest: HeldRow[] | undefined;
  for (const held of rows) {
    const key = `${held.account} ${cells.words(held.row, 'account')} ${cells.label(held.row)}`;
    const group = isNameless(held) ? latest : byLabel.get(key);
    const isOwnLots = group !== latest && group?.some(isNameless);
    if (group && !isOwnLots && goesWith(group[0], held)) (latest = group).push(held);
    else groups.push((latest = [held]));
    if (!isNameless(held)) byLabel.set(key, latest);
  }
  return groups.flatMap(fold).sort((a, b) => a.row.line - b.row.line);
}
