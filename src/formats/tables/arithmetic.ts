import type { DecimalMark } from '../../engine/data/dataset/importChoices';
import { cellText } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import { figureText, fitsMark, markShown, parseFigure } from '../cells/parseNumber';
import type { Row } from './row';

/** Shares; bonds per 100 of face and prices in pence; options on 100 shares. */
const MULTIPLIERS = [1, 0.01, 100];

export const RATE_HEADER = /\b(fx|exchange|conversion)\b.*rate|^fx|fxrate|devisenkurs|wechselkurs/i;

/** The decimal mark that most of some rows' figures show. */
export function usualMark(rows: readonly Row[]): DecimalMark {
  let commas = 0;
  for (const cell of rows.slice(0, 40).flatMap(({ cells }) => cells)) {
    const figure = /\d[.,]\d/.test(cell) && !isDate(cell) ? parseFigure(cellText(cell)) : undefined;
    const mark = figure && markShown(figure);
    if (mark) commas += mark === 'comma' ? 1 : -1;
  }
  return commas > 0 ? 'comma' : 'point';
}

/** A cell's number for trying out a reading: NaN for anything else, and never an error. */
export function trialNumber(cell: string | undefined, mark: DecimalMark): number {
  const figure = cell && /\d/.test(cell) ? parseFigure(cellText(cell)) : undefined;
  return figure && fitsMark(figure, mark) ? Number(figureText(figure, mark)) : NaN;
}

/** The first figure of a cell that has more in it, as in "+$17.29 +0.25%" or "52.50 *". */
export function firstFigureIn(cell: string | undefined): string {
  return /\(?[-+−]?[$€£]?[-+−]?\.?\d(?:[\d.,]*\d)?%?\)?/.exec(cell ?? '')?.[0] ?? '';
}

/** Whether quantity × price is the value, but for their signs, their rounding and a share `slack` of the value. */
export function isProduct(
  quantity: number,
  price: number,
  value: number,
  multiplier = 1,
  slack = 0.002,
): boolean {
  const priceRounding = Math.abs(quantity) * multiplier * Math.min(0.005, 0.05 * Math.abs(price));
  const valueRounding = Number.isInteger(value) && Math.abs(value) > 20 ? 0.51 : 0.011;
  const gap = Math.abs(Math.abs(quantity * price * multiplier) - Math.abs(value));
  return gap <= slack * Math.abs(value) + priceRounding + valueRounding;
}

/** What quantity × price must be multiplied by to give the value, if it is one of the usual factors. */
export function multiplierOf(
  quantity: number,
  price: number,
  value: number,
  slack?: number,
): number | undefined {
  return MULTIPLIERS.find((multiplier) => isProduct(quantity, price, value, multiplier, slack));
}

/** Whether `count` rounded amounts that add up to `sum` may be what a file totals as `total`. */
export function isSum(sum: number, total: number, count: number): boolean {
  const inWholeUnits = Number.isInteger(total) && Math.abs(total) > 100;
  return (
    Math.abs(sum - total) <=
    0.011 + 0.005 * count + (inWholeUnits ? (Number.isInteger(sum) ? count / 2 : 0.5) : 0)
  );
}
