import { checkExtent } from '../engine/data/market/checkExtent';
import { InputError } from '../engine/InputError';
import { assemble } from './assemble';
import type { FileResult } from './files/fileFormat';
import { previewOfText, readFile } from './readFile';
import type { ByteRanges, Reading, ReadOptions, Source } from './reading';
import { ReadingError } from './ReadingError';
import { choicesOfFile } from './tables/describeTable';
import { byteRanges } from './unpack/byteRanges';
import { isClutter, unpack } from './unpack/unpack';

function isUnderstood({ text, document, tables }: FileResult): boolean {
  return (
    (text ?? document) !== undefined ||
    tables.some(
      ({ table, content }) => content.holdings ?? (table.symbols.size > 0 || content.data?.withholding?.size),
    )
  );
}

/** Reads files, zips, workbooks and pasted cells into one data set, and says what it made of each table. */
export async function readSources(sources: readonly Source[], options: ReadOptions = {}): Promise<Reading> {
  const opened = sources
    .filter(({ name }) => !isClutter(name))
    .map(({ name, content }) => ({ name, bytes: byteRanges(name, content) }));
  const total = opened.reduce((size, { bytes }) => size + bytes.size, 0);
  const files: FileResult[] = [];
  const errors: string[] = [];
  let done = 0;
  let cancelled = false;

  function reporting(file: string, bytes: ByteRanges): ByteRanges {
    return {
      size: bytes.size,
      async read(start, end) {
        done += end - start;
        try {
          await options.onProgress?.({ file, done: Math.min(1, done / total) });
        } catch (error) {
          cancelled = true;
          throw error;
        }
        return bytes.read(start, end);
      },
    };
  }

  function fail(error: unknown, file: string, result?: FileResult): void {
    if (cancelled || !(error instanceof InputError)) throw error;
    const advice = error instanceof ReadingError && error.topic && options.advice?.(error.topic);
    const message = advice ? `${error.message} ${advice}` : error.message;
    if (choicesOfFile(file, options).kind === 'skip') return;
    if (!options.tolerant) throw new InputError(message);
    errors.push(message);
    const unfinished = result?.tables.find(({ table, fault }) => fault === error || !table.closed);
    if (unfinished) unfinished.table.error = message;
  }

  for (const { name, bytes } of opened) {
    try {
      for await (const unpacked of unpack(name, options.onProgress ? reporting(name, bytes) : bytes)) {
        const result: FileResult = { file: unpacked.file, tables: [], warnings: [] };
        files.push(result);
        await readFile(unpacked, options, result).catch((error: unknown) => fail(error, result.file, result));
      }
    } catch (error) {
      fail(error, name);
    }
  }

  const { data, statements, conflicts } = assemble(files);
  try {
    checkExtent(data);
  } catch (error) {
    fail(error, '');
  }
  const tables = files.flatMap((file) => file.tables.map(({ table }) => table));
  const questions = tables.flatMap((table) => table.questions);
  const warnings = files.flatMap((file) => [
    ...file.warnings,
    ...file.tables.flatMap(({ table }) => table.warnings),
  ]);
  const blocking = questions.find((question) => question.blocking);
  if (blocking && !options.tolerant) {
    throw new InputError(
      `${blocking.table}: ${blocking.message} ${options.advice?.(blocking.topic) ?? ''}`.trim(),
    );
  }
  if (!blocking && errors.length === 0 && !files.some(isUnderstood)) {
    const empty = tables
      .filter(({ rows }) => rows === 0)
      .map(({ origin }) => `${origin.place} has a header and no rows.`);
    fail(
      new InputError(['There is nothing to import.', ...[...warnings, ...empty].slice(0, 5)].join(' ')),
      '',
    );
  }
  const previews = files.flatMap((file) =>
    file.text ? previewOfText(file, file.text) : file.tables.map(({ table }) => table.preview()),
  );
  const documents = files.flatMap(({ file, document }) =>
    document ? { file, kind: document.kind, about: document.about, gave: document.gave } : [],
  );
  return { data, statements, previews, documents, warnings: [...warnings, ...conflicts], questions, errors };
}
