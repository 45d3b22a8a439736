import { InputError } from '../engine/InputError';
import type { CompanyText } from '../engine/data/market/marketData';
import { quote } from './cells/cellText';
import { shortList } from '../engine/text/lists';
import { peek } from './peek';
import type { ReadOptions, TablePreview } from './reading';
import { choicesOfFile } from './tables/describeTable';
import { readTables, type ReadTable } from './tables/readTables';
import { RowQueue } from './tables/RowQueue';
import { stemOf, symbolInName } from './tables/symbolInName';
import { companyText, isProse } from './text/companyText';
import { decodeText } from './text/decodeText';
import { sniffDialect } from './text/sniffDialect';
import { splitRows } from './text/splitRows';
import type { Unpacked } from './unpack/unpack';

/** What one file gave. It is filled in as the file is read, so a failure leaves what came before it. */
export interface FileResult {
  readonly file: string;
  readonly tables: ReadTable[];
  readonly warnings: string[];
  text?: CompanyText;
}

export function previewOfText({ file }: FileResult, { symbol, text }: CompanyText): TablePreview {
  const columns = [{ label: 'Text', role: 'text' } as const];
  const sample = [[text.slice(0, 300)]];
  return {
    id: file,
    file,
    layout: 'company text',
    kind: 'texts',
    columns,
    sample,
    rows: 1,
    symbols: [symbol],
    settings: { symbol },
  };
}

async function readText(
  blocks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  result: FileResult,
): Promise<void> {
  const { file } = result;
  const choices = { ...options.defaults, ...choicesOfFile(file, options) };
  let guessed: string | undefined;
  const [head = '', texts] = await peek(
    decodeText(file, blocks, choices.encoding, (encoding) => (guessed = encoding)),
  );

  if (head.trim() === '' && head.length < 1000) result.warnings.push(`${file} is empty.`);
  else if (isProse(file, head)) {
    const symbol = choicesOfFile(file, options).symbol ?? symbolInName(stemOf(file));
    if (!symbol)
      result.warnings.push(`${file} is left out: it is not a table, nor a text named after a ticker.`);
    else if (choices.kind !== 'skip') result.text = await companyText(file, symbol, texts);
  } else if (/^\s*(<(!doctype|html|\?xml|table)\b|[[{]\s*["{[]|%PDF)/i.test(head)) {
    throw new InputError(
      `${file}: this is a web page, XML, JSON or PDF, and not a table. Download it as CSV, or open it in a spreadsheet and save it as CSV or XLSX.`,
    );
  } else {
    const dialect = sniffDialect(head);
    await readTables(
      { file, separator: dialect.separator },
      new RowQueue(splitRows(file, texts, dialect)),
      options,
      result.tables,
    );
    if (result.tables.length === 0)
      throw new InputError(
        `${file}, line 1: no table was found. It needs a header row, such as date,symbol,close.`,
      );
  }
  for (const { table } of result.tables) table.settings.encoding = guessed ?? choices.encoding ?? 'utf-8';
  if (guessed)
    result.tables[0]?.table.ask(
      'encoding',
      'It is not UTF-8, so it is read as Windows-1252. Check any accented names.',
    );
}

function reportUnknownTables({ tables }: FileResult): void {
  const anyRead = tables.some(({ table }) => table.rows > 0 && (table.layout.kind ?? 'skip') !== 'skip');
  for (const { table } of tables.filter(({ table }) => table.layout.kind === undefined)) {
    const { headerLine } = table.origin;
    const headers = shortList(
      table.layout.columns.map(({ label }) => quote(label)),
      8,
    );
    if (anyRead)
      table.warn(
        `the table on line ${headerLine} is left out, since its headers (${headers}) are not known.`,
      );
    else
      table.ask(
        'columns',
        `The headers on line ${headerLine} (${headers}) do not say what the table holds.`,
        true,
      );
  }
}

export async function readFile(unpacked: Unpacked, options: ReadOptions, result: FileResult): Promise<void> {
  const { file } = unpacked;
  if (unpacked.type === 'foreign')
    result.warnings.push(`${file} is left out: it is not a type of file that can be imported.`);
  else if (unpacked.type === 'text') await readText(unpacked.blocks, options, result);
  else {
    for (const { name, rows } of unpacked.sheets) {
      const before = result.tables.length;
      await readTables({ file, sheet: name }, new RowQueue([rows]), options, result.tables);
      if (result.tables.length === before && rows.length > 0)
        result.warnings.push(`${file} [${name}] is left out: it has no table.`);
    }
  }
  reportUnknownTables(result);
}
