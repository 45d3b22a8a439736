import { civilDate, lastDayOfMonth, validDay, type Day } from '../../../engine/calendar/day';
import type { FactorFrequency } from '../../../engine/factors/factorSeries';
import { InputError } from '../../../engine/InputError';
import { quote } from '../../cells/cellText';
import { dayInOrder, parseDate } from '../../cells/parseDate';

export interface DateCell {
  readonly text: string;
  readonly line: number;
}

const MONTH = /^(\d{4})-?(\d\d)(?:\.0)?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:\.0)?$/;

export function looksDated(text: string): boolean {
  return MONTH.test(text) || COMPACT.test(text) || parseDate(text) !== undefined;
}

function dayIn(text: string, order: 'mdy' | 'dmy'): Day | undefined {
  const [, year, month, date = '1'] = MONTH.exec(text) ?? COMPACT.exec(text) ?? [];
  if (year) return validDay(Number(year), Number(month), Number(date));
  const parsed = parseDate(text);
  return typeof parsed === 'object' ? dayInOrder(parsed, order) : parsed;
}

function monthEnd(day: Day): Day {
  const { year, month } = civilDate(day);
  return lastDayOfMonth(year, month);
}

/** How often the rows come, and each one's day. A month is dated by its last day. */
export function factorDays(
  file: string,
  cells: readonly DateCell[],
): { frequency: FactorFrequency | 'weekly' | 'yearly'; days: Day[] } {
  const fits = (['mdy', 'dmy'] as const).filter((order) =>
    cells.every(({ text }) => dayIn(text, order) !== undefined),
  );
  const unsure = fits.length === 2 && cells.find(({ text }) => dayIn(text, 'mdy') !== dayIn(text, 'dmy'));
  if (unsure)
    throw new InputError(
      `${file}, line ${unsure.line}: in ${quote(unsure.text)} the month could be first or second. Use the file as it was downloaded.`,
    );
  const days = cells.map(({ text, line }) => {
    const day = dayIn(text, fits[0] ?? 'mdy');
    if (day === undefined) throw new InputError(`${file}, line ${line}: ${quote(text)} is not a date.`);
    return day;
  });
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  const gaps = sorted.slice(1).map((day, at) => day - sorted[at]);
  const gap = MONTH.test(cells[0].text) ? 30 : (gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 1);
  if (gap < 20) return { frequency: gap < 5 ? 'daily' : 'weekly', days };
  return { frequency: gap < 40 ? 'monthly' : 'yearly', days: days.map(monthEnd) };
}
