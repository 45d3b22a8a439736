import type { DecimalMark } from '../../../engine/data/dataset/importChoices';
import { cellText } from '../../cells/cellText';
import { isDate } from '../../cells/parseDate';
import { trialNumber } from '../../tables/arithmetic';
import { filledCells, hasFigure } from '../../tables/findTable';
import type { Row } from '../../tables/row';
import { accountIn } from './labels';
import type { StatedAmount } from './tableHoldings';

const WHOLE =
  /^(((net|total) )*(account|portfolio|market|asset|stock|holdings?) (value|balance|total)|total( (value|balance|assets))?|grand total|ending (mkt|market|net) value|net liquidati\w+( value)?|value|depotwert|gesamtwert)$/i;
const CASH =
  /^(total |ending |uninvested )?(cash|sweep)( (balance|(&|and) (cash )?(equivalents|investments|sweep\w*|money market)))?$/i;
/** Figures about an account that are no part of its worth. */
const ASIDE =
  /buying|purchasing|available|withdraw|change|gain|loss|return|income|yield|\bcost|number|\bcount\b|shares outstanding|margin(able| req)|page|\bp\/l\b/i;

export function isAside(label: string): boolean {
  return ASIDE.test(label);
}

function amountOf(written: string, cell: string, line: number, mark: DecimalMark): StatedAmount[] {
  const label = written.replace(/ *(\(.{1,4}\)|[$€£*])? *:?$/, '');
  const amount = cell.includes('%') || isDate(cell) ? NaN : trialNumber(cell, mark);
  if (Number.isNaN(amount) || isAside(label)) return [];
  return [{ what: CASH.test(label) ? 'cash' : WHOLE.test(label) ? 'total' : 'unknown', label, amount, line }];
}

/** The amounts in a row such as "Total cash:, 250.00" or "Total balance: $91,864.78". */
export function amountsBesideLabels(row: Row, mark: DecimalMark): StatedAmount[] {
  const cells = filledCells(row).flatMap((text) => /^([^\d:]+): *(\S*\d\S*)$/.exec(text)?.slice(1) ?? text);
  return cells.flatMap((label, at) =>
    at + 1 < cells.length && Number.isNaN(trialNumber(label, mark))
      ? amountOf(label, cells[at + 1], row.line, mark)
      : [],
  );
}

/** The totals and cash in the rows around a table: beside their labels, or in a box with the labels above them. */
export function amountsAround(rows: readonly Row[], mark: DecimalMark): StatedAmount[] {
  let labels: Row | undefined;
  return rows
    .flatMap((row) => {
      if (!hasFigure(row) && filledCells(row).length > 1) labels = row;
      const beside = amountsBesideLabels(row, mark).filter(({ what }) => what !== 'unknown');
      if (beside.length > 0 || labels === row || !labels || filledCells(row).length < 2) return beside;
      const account = accountIn(row);
      return labels.cells
        .flatMap((label, at) => amountOf(cellText(label), cellText(row.cells[at]), row.line, mark))
        .filter(({ label }) => !/^value$/i.test(label) || cellText(row.cells[0]) === '')
        .map((stated) => (account ? { ...stated, account } : stated));
    })
    .filter(({ what }) => what !== 'unknown');
}
