import type { Zip, ZipEntry } from './zipEntries';

/** Files of a zip that are named as the SEC names a company's. Which are wanted is known only once all else is read. */
export interface CompanyArchive {
  readonly type: 'companies';
  readonly file: string;
  readonly count: number;
  readonly entriesOf: (isWanted: (cik: number) => boolean) => Promise<ZipEntry[]>;
}

/** Submissions that are too many for one file go on in others, which hold only old filings' numbers. */
const COMPANY_FILE = /(^|\/)CIK\d{10}(-submissions-\d+)?\.json$/;
/** Enough to tell a zip of the SEC's from one of the user's own. */
const FIRST_ENTRIES = 1000;
/** A smaller zip is listed whole, since the user may have put prices in it too. The SEC's have far more. */
const MOST_LISTED = 5000;
const [PREFIX, SUFFIX] = ['CIK', '.json'].map((text) => new TextEncoder().encode(text));
const DIGITS = 10;
const [ZERO, SLASH, BACKSLASH] = [48, 47, 92];

export function isCompanyFile(name: string): boolean {
  return COMPANY_FILE.test(name);
}

/** The CIK in a name such as CIK0000320193.json, or else 0. It makes nothing, since it is asked a million times. */
function cikIn(bytes: Uint8Array, start: number, end: number): number {
  const digits = end - SUFFIX.length - DIGITS;
  const at = digits - PREFIX.length;
  if (at < start || (at > start && bytes[at - 1] !== SLASH && bytes[at - 1] !== BACKSLASH)) return 0;
  for (let k = 0; k < PREFIX.length; k++) if (bytes[at + k] !== PREFIX[k]) return 0;
  for (let k = 0; k < SUFFIX.length; k++) if (bytes[digits + DIGITS + k] !== SUFFIX[k]) return 0;
  let cik = 0;
  for (let k = digits; k < digits + DIGITS; k++) {
    const digit = bytes[k] - ZERO;
    if (digit < 0 || digit > 9) return 0;
    cik = cik * 10 + digit;
  }
  return cik;
}

/** Whether it is one of the SEC's bulk zips, whose entries are too many to list. */
export async function isBulk(zip: Zip): Promise<boolean> {
  if (zip.count <= MOST_LISTED) return false;
  const first = await zip.entries(undefined, FIRST_ENTRIES);
  return first.filter(({ name }) => isCompanyFile(name)).length > 0.99 * FIRST_ENTRIES;
}

export function companyArchive(file: string, zip: Zip, count = zip.count): CompanyArchive {
  const entriesOf: CompanyArchive['entriesOf'] = (isWanted) =>
    zip.entries((bytes, start, end) => {
      const cik = cikIn(bytes, start, end);
      return cik > 0 && isWanted(cik);
    });
  return { type: 'companies', file, count, entriesOf };
}
