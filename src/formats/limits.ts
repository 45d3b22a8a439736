import { InputError } from '../engine/InputError';

const MB = 1_000_000;

/** For scale: 3,000 stocks over 20 years are 15 million rows, and about 0.5 GB as native CSV. */
export const LIMITS = {
  fileBytes: 4000 * MB,
  /** Of one zip or gzip file, with whatever is packed within it. */
  unpackedBytes: 4000 * MB,
  /** Unpacked. A workbook cannot be read a part at a time. */
  workbookBytes: 400 * MB,
  /** Such a zip must be held whole. */
  nestedZipBytes: 400 * MB,
  workbookCells: 20_000_000,
  companyTextBytes: 20 * MB,
  /** Of one company's facts. The largest are under 10 MB. */
  jsonBytes: 200 * MB,
  rowBytes: 4 * MB,
  filesInZip: 50_000,
  nestedArchives: 3,
  /** In one file. */
  rows: 60_000_000,
  /** Of a table that is held whole, which is any but prices and rates. */
  recordRows: 3_000_000,
  /** More than there are days in four centuries. */
  rowsOfSecurity: 200_000,
  columns: 30_000,
  tablesInFile: 20_000,
  securities: 200_000,
} as const;

export function checkLimit(file: string, limit: keyof typeof LIMITS, count: number, what: string): void {
  const most = LIMITS[limit];
  if (count <= most) return;
  const amount = limit.endsWith('Bytes')
    ? `${(most / MB).toLocaleString('en-US')} MB`
    : most.toLocaleString('en-US');
  throw new InputError(`${file}: over the limit of ${amount} ${what}.`);
}
