import type { TableKind } from '../../engine/data/dataset/importChoices';
import { isBlankRow } from '../cells/cellText';
import { actionsReader } from './records/actionsReader';
import { holdingsReader } from './holdings/holdingsReader';
import { factorsReader } from './records/factorsReader';
import { originsReader, segmentsReader } from './records/filedTables';
import { membersReader } from './records/membersReader';
import { securitiesReader } from './records/securitiesReader';
import { factsReader, textsReader, withholdingReader } from './records/smallTables';
import type { ReadTable, TableReader } from './tableReader';
import { checkLimit } from '../limits';
import type { ReadOptions } from '../reading';
import { ReadingError } from '../ReadingError';
import { seriesReader } from './series/seriesReader';
import { choicesOfFile, describeTable, placeOf, sampleOf, type Page } from '../tables/describeTable';
import { findTable, isDateHeader, type TableStart } from '../tables/findTable';
import type { OpenTable } from '../tables/OpenTable';
import { readBody } from './readBody';
import type { Row } from '../tables/row';
import { RowQueue } from '../tables/RowQueue';
import { tickerList } from '../tables/tickerList';
import { unpivot } from '../tables/unpivot';
import { weightRows, wholeOfWeights } from '../tables/wideWeights';

const READERS: Record<TableKind, ((table: OpenTable) => TableReader) | undefined> = {
  prices: seriesReader,
  dividends: seriesReader,
  splits: seriesReader,
  fx: seriesReader,
  rates: seriesReader,
  actions: actionsReader,
  securities: securitiesReader,
  facts: factsReader,
  holdings: holdingsReader,
  members: membersReader,
  withholding: withholdingReader,
  texts: textsReader,
  origins: originsReader,
  segments: segmentsReader,
  factors: factorsReader,
  skip: undefined,
};

/** A header is looked for within this many rows of a page's start. */
const SEARCH_ROWS = 200;
const SAMPLE_ROWS = 200;
const GLANCE_ROWS = 12;
const SIDE_TABLE_ROWS = 20_000;
const LIST_ROWS = 50_000;

/** Steps over blank rows, of which a sheet may have thousands. False if nothing follows them. */
async function skipBlanks(queue: RowQueue): Promise<boolean> {
  while (await queue.fill(1)) {
    while (queue.at < queue.rows.length && isBlankRow(queue.rows[queue.at].cells)) queue.at++;
    if (queue.at < queue.rows.length) return true;
  }
  return false;
}

/** A header, then ISO dates and decimal points between commas: a glance tells all that a longer look would. */
function isPlainStart({ separator }: Page, { rows, at }: RowQueue): boolean {
  const figures = rows.slice(at + 1, at + GLANCE_ROWS);
  return (
    separator === ',' &&
    figures.length > 1 &&
    figures.every(
      ({ cells }, row) =>
        /^\d{4}-\d\d-\d\d/.test(cells[0]) &&
        cells[0] !== figures[row + 1]?.cells[0] &&
        /^\d/.test(cells[1] ?? ''),
    )
  );
}

/** The rows of a table that has dates along its top, or a fund's weights side by side, with one figure to each. */
function asLongTable(
  { file }: Page,
  header: Row,
  queue: RowQueue,
  options: ReadOptions,
): AsyncGenerator<Row[]> | undefined {
  if (isDateHeader(header, queue.rows[queue.at])) return unpivot(header, queue);
  const chosen = choicesOfFile(file, options).kind ?? options.defaults?.kind;
  const whole = wholeOfWeights(header, queue.rows.slice(queue.at, queue.at + SAMPLE_ROWS), file, chosen);
  return whole === undefined ? undefined : weightRows(header, queue, file, whole);
}

/** Reads each table of a page into `found`. A table that fails is there too, for its preview. */
export async function readTables(
  page: Page,
  source: RowQueue,
  options: ReadOptions,
  found: ReadTable[],
): Promise<void> {
  let queue = source;
  let notes: Row[] = [];
  let unknownHeader = false;
  for (let ordinal = 1; await skipBlanks(queue); ordinal++) {
    checkLimit(page.file, 'tablesInFile', ordinal, 'tables in a file');
    checkLimit(placeOf(page), 'columns', queue.rows[queue.at].cells.length, 'columns');
    await queue.fill(GLANCE_ROWS);
    if (!isPlainStart(page, queue)) await queue.fill(SEARCH_ROWS + SAMPLE_ROWS);
    const search = (anyHeader: boolean): TableStart | undefined =>
      findTable(queue.rows, queue.at, Math.min(queue.rows.length, queue.at + SEARCH_ROWS), anyHeader);
    let start = search(unknownHeader);
    if (!start && ordinal === 1) {
      await queue.fill(LIST_ROWS);
      const list = queue.rows.length < LIST_ROWS ? tickerList(queue.rows) : undefined;
      if (list) queue = new RowQueue([list]);
      start = list && (await queue.fill(1)) ? { titles: [], subheaders: [], body: 0 } : search(true);
    }
    if (!start) return;
    checkLimit(placeOf(page), 'columns', start.header?.cells.length ?? 0, 'columns');
    queue.at = start.body;
    const long = start.header && asLongTable(page, start.header, queue, options);
    if (long) {
      queue = new RowQueue(long);
      await queue.fill(SAMPLE_ROWS);
      start = { ...start, header: queue.rows[0], subheaders: [], body: (queue.at = 1) };
    }

    start = { ...start, titles: [...notes, ...start.titles] };
    const table = describeTable(
      page,
      ordinal,
      start,
      sampleOf(queue.rows, start, SAMPLE_ROWS),
      options,
      found.at(-1)?.table,
    );
    const read: ReadTable = { table, content: {} };
    found.push(read);
    let ended = false;
    try {
      const reader = READERS[table.layout.kind ?? 'skip']?.(table);
      ({ notes, unknownHeader } = await readBody(queue, table, start, reader));
      ended = true;
      table.footer = notes;
      read.content = reader?.finish() ?? {};
    } catch (error) {
      // Whether the table is needed is known only once the rest of its file has been read.
      if (!(error instanceof ReadingError) || table.layout.native || table.rows > SIDE_TABLE_ROWS)
        throw error;
      read.fault = error;
      if (!ended) ({ notes, unknownHeader } = await readBody(queue, table, start, undefined));
    }
    // What heads a box of statistics heads the table below it too.
    if (!table.layout.kind) notes = [...start.titles.slice(0, 10), ...notes];
    table.close();
  }
}
