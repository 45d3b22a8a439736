import Decimal from 'decimal.js';
import type { ColumnRole, DecimalMark } from '../../../engine/data/dataset/importChoices';
import { cellText, isMissing } from '../../cells/cellText';
import { isNumber } from '../../cells/parseNumber';
import { firstFigureIn, multiplierOf, trialNumber, usualMark } from '../../tables/arithmetic';
import type { Column } from '../../tables/column';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import { wordsIn } from '../tableReader';

const PRODUCT = ['quantity', 'close', 'value'] as const;
const MOST_SHIFT = 2;

/** Reads the cells of a table of holdings by their roles. */
export class HoldingCells {
  readonly mark: DecimalMark;
  private readonly numbers = new Map<ColumnRole, NumberColumn>();

  constructor(readonly table: OpenTable) {
    this.mark = table.choices.decimalMark ?? usualMark(table.sample);
  }

  has(role: ColumnRole): boolean {
    return this.table.column(role) !== undefined;
  }

  /** A column that has no role, and only qualifies those that do. */
  headed(words: RegExp): Column | undefined {
    return this.table.layout.columns.find(({ header }) => words.test(header));
  }

  words(row: Row, role: ColumnRole): string | undefined {
    return wordsIn(row, this.table.column(role));
  }

  identifier(row: Row): string | undefined {
    return this.words(row, 'isin') ?? this.words(row, 'cusip') ?? this.words(row, 'identifier');
  }

  /** What the row calls itself. */
  label(row: Row): string | undefined {
    return this.words(row, 'symbol') ?? this.words(row, 'name') ?? this.identifier(row);
  }

  /** NaN where there is no number. */
  trial(row: Row, column: ColumnRole | Column | undefined): number {
    const index = (typeof column === 'string' ? this.table.column(column) : column)?.index;
    return trialNumber(row.cells[index ?? -1], this.mark);
  }

  /** Exact text. A cell that cannot be read is an error, unless the row can do without it. */
  exact(row: Row, role: ColumnRole): string | undefined {
    const column = this.table.column(role);
    if (!column) return undefined;
    const cell = cellText(row.cells[column.index]);
    // Brokers write a word, such as "Incomplete" or "Not priced", where they have no figure.
    const spare =
      role === 'close' ? this.has('value') : role === 'value' ? this.has('close') : role !== 'quantity';
    if (spare && !/\p{Nd}/u.test(cell)) return undefined;
    const figure =
      role === 'gain' || (/cost/.test(role) && /\d *[*†a-z]$/.test(cell) && !isNumber(cell))
        ? firstFigureIn(cell)
        : cell;
    if (role === 'gain' && (!isNumber(figure) || figure.includes('%'))) return undefined;
    const numbers = this.numbers.get(role) ?? new NumberColumn(this.table, column);
    this.numbers.set(role, numbers);
    const text = numbers.text(
      figure === cell ? row : { ...row, cells: row.cells.with(column.index, figure) },
    );
    return text && new Decimal(text).toFixed();
  }

  multipliesOut(row: Row): boolean {
    const [quantity, price, value] = PRODUCT.map((role) => this.trial(row, role));
    return value !== 0 && multiplierOf(quantity, price, value) !== undefined;
  }

  /** The row with its cells under the right headers and its figures bare, if that makes it multiply out and it did not. */
  mended(row: Row): Row {
    const columns = PRODUCT.flatMap((role) => this.table.column(role) ?? []);
    if (columns.length < PRODUCT.length || this.multipliesOut(row)) return row;
    const { cells, line } = row;
    const isFigure = (index: number): boolean => columns.some((column) => column.index === index);
    const bare = cells.map((cell, index) =>
      isFigure(index) && !isMissing(cellText(cell)) ? firstFigureIn(cell) : cell,
    );
    const first = Math.min(...columns.map(({ index }) => index));
    const name = this.table.column('name')?.index ?? first;
    // A cell that is missing or split in two is most often the name.
    const at = name < first ? name : Math.max(0, first - 1);
    const trials = [bare];
    for (let shift = 1; shift <= MOST_SHIFT; shift++) {
      const joined = cells.slice(at, at + shift + 1).filter((cell) => cell.trim() !== '');
      const gap = Array<string>(shift).fill('');
      const keepsLabel = Number.isNaN(trialNumber(cells[at], this.mark)) ? at + 1 : at;
      trials.push(cells.toSpliced(keepsLabel, 0, ...gap));
      if (!joined.slice(1).some((cell) => isNumber(cell.trim())))
        trials.push(cells.toSpliced(at, shift + 1, joined.join(',')));
    }
    return trials.map((each) => ({ cells: each, line })).find((trial) => this.multipliesOut(trial)) ?? row;
  }
}
