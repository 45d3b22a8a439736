import { factorHeaderOf, FRENCH_PREAMBLE } from '../readers/factors/factorHeader';
import { RowQueue } from '../tables/RowQueue';
import type { Row } from '../tables/row';
import { splitRows } from '../text/splitRows';
import type { FileFormat, FileResult, TextFile } from './fileFormat';
import type { Dialect } from '../text/sniffDialect';

/** His header comes after a few paragraphs. */
const HEAD_ROWS = 40;

const DIALECTS: readonly Dialect[] = [
  ...[',', ';', '\t', '|'].map((separator) => ({ separator })),
  // His text files are in columns, and their header has nothing above the dates.
  { separator: '\t', repair: (lines) => lines.replace(/^ +(?=\d)/gm, '').replace(/ +/g, '\t') },
];

/** The paragraphs above the table would mislead a guess from the whole file, so the header alone decides. */
function dialectOf({ file, head }: TextFile): Dialect | undefined {
  const start = head.slice(0, 4000);
  if (!/mkt|mom|wml|umd/i.test(start)) return undefined;
  return DIALECTS.find(({ separator, repair }) =>
    (repair?.(start) ?? start)
      .split('\n', HEAD_ROWS)
      .some((line) => factorHeaderOf(file, line.replaceAll('"', '').split(separator))),
  );
}

export function hasFactors(file: string, rows: readonly Row[]): boolean {
  return rows.slice(0, HEAD_ROWS).some(({ cells }) => factorHeaderOf(file, cells));
}

export async function readFactorRows(rows: readonly Row[], result: FileResult): Promise<void> {
  const { readFactors } = await import('../readers/factors/readFactors');
  result.document = readFactors(result.file, rows, result.warnings);
}

/** A file of Kenneth French's data library. */
export const factorFile: FileFormat<TextFile> = {
  accepts: (text) => FRENCH_PREAMBLE.test(text.head) || dialectOf(text) !== undefined,
  async read(text, _, result) {
    const dialect = dialectOf(text);
    if (!dialect) {
      result.warnings.push(
        `${text.file} is left out: of Kenneth French’s files, only the three factors, the five factors and momentum are read.`,
      );
      return;
    }
    const queue = new RowQueue(splitRows(text.file, text.texts, dialect));
    await queue.fill(Infinity);
    await readFactorRows(queue.rows, result);
  },
};
