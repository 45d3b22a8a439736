import type { FactorColumn } from '../../../engine/factors/factorSeries';

export const FRENCH_PREAMBLE = /^\W*This file was created (by CMPT_|using the \d{6} \w+ database)/;

// prettier-ignore
const COLUMNS = new Map<string, FactorColumn>(Object.entries({
  mktrf: 'Mkt-RF', mktexcess: 'Mkt-RF', smb: 'SMB', hml: 'HML', rmw: 'RMW', cma: 'CMA', rf: 'RF', mom: 'Mom', wml: 'Mom', umd: 'Mom',
} as const));

/** The factor in each cell of a header row, and undefined for the dates or a blank. Nothing if the row is no such header. */
export function factorHeaderOf(
  file: string,
  cells: readonly string[],
): (FactorColumn | undefined)[] | undefined {
  const words = cells.map((cell) => cell.toLowerCase().replace(/[^a-z\d]/g, ''));
  const columns = words.map((word) => COLUMNS.get(word));
  const others = words.filter((word, at) => word !== '' && !columns[at]);
  if (others.length > 1) return undefined;
  // RF, CMA and MOM are tickers too, so a table of prices may be headed by them.
  const isMomentum =
    columns.filter(Boolean).join() === 'Mom' &&
    (/^[\s,]+(Mom|WML)[\s,]*$/.test(cells.join()) || /mom.*factor|factor.*mom/i.test(file));
  if (columns.every(Boolean) || !(columns.includes('Mkt-RF') || isMomentum)) return undefined;
  return columns.map((column) => (column === 'SMB' && columns.includes('RMW') ? 'SMB5' : column));
}
