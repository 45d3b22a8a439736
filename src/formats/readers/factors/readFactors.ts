import { isoDate, type Day } from '../../../engine/calendar/day';
import { factorKey, type FactorColumn } from '../../../engine/factors/factorSeries';
import type { Series } from '../../../engine/data/market/marketData';
import { InputError } from '../../../engine/InputError';
import { listText } from '../../../engine/text/lists';
import { counted } from '../../../engine/text/numbers';
import { isBlankRow, quote } from '../../cells/cellText';
import type { DocumentPreview } from '../../reading';
import type { Row } from '../../tables/row';
import { factorDays, looksDated } from './factorDays';
import { factorHeaderOf, FRENCH_PREAMBLE } from './factorHeader';
import { seriesOfDays } from './seriesOfDays';

/** Only a file's name says whose stocks it is of. */
const REGIONS: readonly (readonly [RegExp, string])[] = [
  [/(developed|global).?ex.?us/i, 'Developed ex US'],
  [/developed|global/i, 'Developed'],
  [/asia.?pacific/i, 'Asia Pacific ex Japan'],
  [/japan/i, 'Japan'],
  [/europe/i, 'Europe'],
  [/north.?america/i, 'North America'],
  [/emerging/i, 'Emerging'],
];

const NAMES: Readonly<Record<FactorColumn, string>> = {
  'Mkt-RF': 'market',
  SMB: 'size',
  SMB5: 'size',
  HML: 'value',
  RMW: 'profitability',
  CMA: 'investment',
  Mom: 'momentum',
  RF: 'Treasury bills',
};

/** In per cent a factor's mean move is several times this, even in a day; as a fraction it is far less, even in a month. */
const LEAST_MEAN_MOVE = 0.07;

function regionOf(file: string, preamble: string): string {
  const name = file.slice(file.lastIndexOf('/') + 1);
  return (
    REGIONS.find(([words]) => words.test(name))?.[1] ?? (/Bloomberg/.test(preamble) ? 'International' : 'US')
  );
}

/** The rows down to the annual table or the copyright. */
function bodyOf(file: string, rows: readonly Row[], dateAt: number): Row[] {
  const filled = rows.filter(({ cells }) => !isBlankRow(cells) && !factorHeaderOf(file, cells));
  const dateIn = ({ cells }: Row): string => cells[dateAt]?.trim() ?? '';
  const annual = filled.findIndex(({ cells }) => /^\s*annual/i.test(cells.join('')));
  const above = (annual < 0 ? filled : filled.slice(0, annual)).filter((row) => !/^\d{4}$/.test(dateIn(row)));
  const isRecord = (row: Row): boolean =>
    looksDated(dateIn(row)) || row.cells.some((cell) => /^\s*-?\d+[.,]\d+\s*$/.test(cell));
  return above.slice(0, above.findLastIndex(isRecord) + 1);
}

/** As written, or NaN where it is missing. */
function figureIn(file: string, { cells, line }: Row, at: number, column: FactorColumn): number {
  const cell: string | undefined = cells[at];
  if (cell === undefined)
    throw new InputError(
      `${file}, line ${line}: the row ends before its ${column}. The file may be cut short.`,
    );
  if (/^\s*(#?n\/?an?|null|-)?\s*$/i.test(cell)) return NaN;
  const text = cell.trim().replace(/[−–]/, '-').replace(',', '.').replace(/\s*%$/, '');
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text))
    throw new InputError(`${file}, line ${line}: ${quote(cell.trim())} under ${column} is not a number.`);
  const figure = Number(text);
  if (figure === -99.99 || figure === -999) return NaN;
  if (Math.abs(figure) >= 100)
    throw new InputError(
      `${file}, line ${line}: ${figure} under ${column} is too large for a return in per cent.`,
    );
  return figure;
}

function isInFractions(figures: readonly number[]): boolean {
  const known = figures.filter((figure) => !Number.isNaN(figure));
  return known.reduce((sum, figure) => sum + Math.abs(figure), 0) < LEAST_MEAN_MOVE * known.length;
}

/** Reads the first table of a file of factor returns. Nothing, with a warning, if it is weekly or yearly. */
export function readFactors(
  file: string,
  rows: readonly Row[],
  warnings: string[],
): (Omit<DocumentPreview, 'file'> & { data: { factors: Map<string, Series> } }) | undefined {
  const headerAt = rows.findIndex(({ cells }) => factorHeaderOf(file, cells));
  const header = factorHeaderOf(file, rows[headerAt]?.cells ?? []) ?? [];
  const below = rows.slice(headerAt + 1);
  const dateAt = header.findIndex(
    (column, at) => !column && below.slice(0, 5).some(({ cells }) => looksDated(cells[at]?.trim() ?? '')),
  );
  const body = dateAt < 0 ? [] : bodyOf(file, below, dateAt);
  if (body.length === 0)
    throw new InputError(
      `${file} has the headers of factor returns, but no dates such as 20240131 or 202401 under them.`,
    );
  const long = body.find(({ cells }) => !isBlankRow(cells.slice(header.length)));
  if (long) throw new InputError(`${file}, line ${long.line}: the row has more cells than the header.`);

  const { frequency, days } = factorDays(
    file,
    body.map(({ cells, line }) => ({ text: cells[dateAt]?.trim() ?? '', line })),
  );
  if (frequency !== 'daily' && frequency !== 'monthly') {
    warnings.push(
      `${file} is left out: its factor returns are ${frequency}. Use the daily or the monthly file.`,
    );
    return undefined;
  }

  const columns = header.flatMap((column, at) =>
    column ? { column, figures: body.map((row) => figureIn(file, row, at, column)) } : [],
  );
  const preamble = rows
    .slice(0, headerAt)
    .map(({ cells }) => cells.join(' '))
    .join(' ')
    .replace(/\s+/g, ' ');
  const inFractions =
    !FRENCH_PREAMBLE.test(preamble) &&
    isInFractions(columns.flatMap(({ column, figures }) => (column === 'RF' ? [] : figures)));
  if (inFractions)
    warnings.push(`${file}: its returns are so small that they are read as fractions, and not as per cent.`);

  const region = regionOf(file, preamble);
  const factors = new Map<string, Series>();
  for (const { column, figures } of columns) {
    const returns = figures.map((figure, at) => ({
      day: days[at],
      value: inFractions ? figure : Number((figure / 100).toPrecision(12)),
      line: body[at].line,
    }));
    const series = seriesOfDays(returns, (line, problem) => {
      throw new InputError(`${file}, line ${line}: ${problem}`);
    });
    if (series.days.length > 0) factors.set(factorKey({ region, frequency, column }), series);
  }

  const missing = columns.flatMap(({ figures }) => figures.filter(Number.isNaN)).length;
  const ends: Day[] = [Math.min, Math.max].map((pick) => days.reduce((a, b) => pick(a, b)));
  const count = counted(new Set(days).size, frequency === 'daily' ? 'day' : 'month');
  return {
    kind: 'Factor returns',
    about: `${region} stocks, ${frequency}: ${listText(columns.map(({ column }) => NAMES[column]))}`,
    gave: `${count}, ${ends.map(isoDate).join(' to ')}${missing > 0 ? `; ${counted(missing, 'missing value')}` : ''}`,
    data: { factors },
  };
}
