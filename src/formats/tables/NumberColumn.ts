import type { DecimalMark } from '../../engine/data/dataset/importChoices';
import { cellText, isMissing, quote } from '../cells/cellText';
import { figureText, fitsMark, markShown, parseFigure, plainNumber, type Figure } from '../cells/parseNumber';
import type { Column } from './column';
import { scaleInHeader } from './meaningOf';
import type { OpenTable } from './OpenTable';
import type { Row } from './row';

const MARK_CODES = { point: 46, comma: 44 };

function markIn(sample: readonly Row[], index: number): DecimalMark | undefined {
  for (const { cells } of sample) {
    if (/^\d+\.(\d\d?|\d{4,})$/.test(cells[index])) return 'point';
    const figure = /\d[.,]|[.,]\d/.test(cells[index] ?? '') ? parseFigure(cellText(cells[index])) : undefined;
    const mark = figure && markShown(figure);
    if (mark) return mark;
  }
  return undefined;
}

/** Reads a column's numbers. Which mark is the decimal one is settled when the first cell needs it. */
export class NumberColumn {
  readonly index: number;
  private mark?: DecimalMark;
  /** The character that the fast path takes as the decimal mark. */
  markCode = -1;
  readonly isScaled: boolean;

  /** `scale` is the power of ten for figures that carry no unit of their own. */
  constructor(
    private readonly table: OpenTable,
    readonly column: Column,
    private readonly scale = scaleInHeader(column.header) ?? 0,
  ) {
    this.index = column.index;
    this.isScaled = scale !== 0;
  }

  /** NaN where the cell has no figure. */
  value(row: Row): number {
    const cell = row.cells[this.index];
    if (!cell) return NaN;
    const plain = this.isScaled ? NaN : plainNumber(cell, 0, cell.length, this.markCode);
    if (!Number.isNaN(plain)) return plain;
    return Number(this.text(row) ?? NaN);
  }

  /** Exact text that Number and Decimal both read. */
  text(row: Row): string | undefined {
    const text = cellText(row.cells[this.index]);
    const figure = parseFigure(text);
    if (!figure && isMissing(text)) return undefined;
    if (!figure || !(fitsMark(figure, 'point') || fitsMark(figure, 'comma'))) {
      return this.table.fail(row.line, `${quote(text)} under ${quote(this.column.label)} is not a number.`);
    }
    const mark = /[.,]/.test(figure.digits) ? (this.mark ?? this.settleMark(figure, text, row)) : 'point';
    if (!fitsMark(figure, mark)) {
      const cause = `${quote(text)} under ${quote(this.column.label)} is not a number with a decimal ${mark}, as the others are.`;
      return this.table.fail(row.line, cause, 'decimalMark');
    }
    const exact = figureText(figure, mark, figure.exponent + (figure.hasUnit ? 0 : this.scale));
    if (!(Math.abs(Number(exact)) < 1e30)) this.table.fail(row.line, `${quote(text)} is too large a number.`);
    return exact;
  }

  private settleMark(figure: Figure, text: string, row: Row): DecimalMark {
    const { table } = this;
    const mark =
      table.choices.decimalMark ??
      markIn(table.sample, this.index) ??
      markShown(figure) ??
      table.settings.decimalMark ??
      this.markInOtherColumns() ??
      this.presumeMark(figure, text, row);
    table.settings.decimalMark ??= mark;
    this.markCode = MARK_CODES[mark];
    return (this.mark = mark);
  }

  private markInOtherColumns(): DecimalMark | undefined {
    for (const { index, role } of this.table.layout.columns) {
      const mark = role === 'date' ? undefined : markIn(this.table.sample, index);
      if (mark) return mark;
    }
    return undefined;
  }

  /** Every figure is like 1.234 or 1,234, which is either a little over one or over a thousand. */
  private presumeMark(figure: Figure, text: string, row: Row): DecimalMark {
    const { separator } = this.table.origin;
    const written = figure.digits.includes(',') ? 'comma' : 'point';
    const counted = ['volume', 'quantity', 'value', 'market_cap'].includes(this.column.role);
    if (text.includes('$') || (written === 'point' && (separator === ',' || separator === undefined)))
      return 'point';
    const mark = separator === ';' ? 'comma' : 'point';
    const reading = `${quote(text)} on line ${row.line} could have a decimal ${written} or a thousands separator, and no other figure shows which.`;
    const likely = separator !== ';' && (written === 'point' || counted);
    this.table.ask('decimalMark', `${reading} It is read as ${Number(figureText(figure, mark))}.`, !likely);
    return mark;
  }
}
