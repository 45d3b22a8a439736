import { InputError } from '../engine/InputError';
import { counted } from '../engine/text/numbers';
import type { FileResult } from './files/fileFormat';
import { checkLimit } from './limits';
import type { ReadProgress } from './reading';
import type { CompanyArchive } from './unpack/companyArchive';
import type { ZipEntry } from './unpack/zipEntries';
import { leftOutFor, readSecJson } from './sec/readSecJson';

/** An archive of so few was put together by the user, who wants all of it. */
const HAND_PICKED = 200;

async function readEntry(file: string, entry: ZipEntry): Promise<FileResult> {
  const result: FileResult = { file, tables: [], warnings: [] };
  try {
    checkLimit(file, 'jsonBytes', entry.size, "for a company's file");
    const text = new TextDecoder().decode(await entry.whole());
    if (!readSecJson(text, result))
      result.warnings.push(`${file} is left out: it holds neither company facts nor submissions.`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result.warnings.push(leftOutFor(file, error));
  }
  return result;
}

/** Unpacks the `wanted` companies of one of the SEC's bulk zips, one at a time. The last result is the zip's own. */
export async function readBulk(
  { file, count, entriesOf }: CompanyArchive,
  wanted: ReadonlySet<string>,
  isSkipped: (file: string) => boolean,
  report: (progress: ReadProgress) => void | Promise<void>,
): Promise<FileResult[]> {
  const takesAll = wanted.size === 0 && count <= HAND_PICKED;
  const ciks = new Set([...wanted].map(Number));
  const entries = takesAll || ciks.size > 0 ? await entriesOf((cik) => takesAll || ciks.has(cik)) : [];
  const results: FileResult[] = [];
  for (const [at, entry] of entries.entries()) {
    const name = `${file}/${entry.name}`;
    await report({ file: name, done: at / entries.length });
    if (!isSkipped(name)) results.push(await readEntry(name, entry));
  }
  const files = counted(count, 'file');
  const note =
    wanted.size === 0
      ? `${file}: none of its ${files} was unpacked, since no company was asked for. It is read for the companies that have prices and are in the SEC's ticker file, company_tickers_exchange.json. Import it together with those, or after them.`
      : `${file}: none of its ${files} is of a company that has prices here.`;
  return [...results, { file, tables: [], warnings: entries.length === 0 ? [note] : [] }];
}
