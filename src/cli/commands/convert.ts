import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { InputError } from '../../engine/InputError';
import { holdingsTable } from '../../formats/write/holdingsTable';
import { fileOf, nativeFiles, type NativeFile } from '../../formats/write/nativeFiles';
import { IMPORT_FLAGS } from '../importFlags';
import { readPaths } from '../readPaths';
import { writeDataSet } from '../writeDataSet';

async function print(files: readonly NativeFile[]): Promise<void> {
  for (const file of files) {
    process.stdout.write(`# ${file.name}\n`);
    for (const part of file.parts()) if (!process.stdout.write(part)) await once(process.stdout, 'drain');
  }
}

export async function run(args: string[]): Promise<void> {
  const options = { ...IMPORT_FLAGS, out: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length === 0) throw new InputError('convert needs a file, a folder or a zip to read.');
  const { data, statements } = await readPaths(positionals, values);
  const current = statements.filter(
    ({ fund, asOf = 0 }, at) =>
      !fund ||
      !statements.some(
        (other, k) => other.fund === fund && ((other.asOf ?? 0) > asOf || (other.asOf === asOf && k > at)),
      ),
  );
  const holdings = current.length > 0 ? [fileOf(holdingsTable(current.flatMap(({ lines }) => lines)))] : [];
  const files = [...nativeFiles(data), ...holdings];
  if (values.out === undefined) return print(files);
  await writeDataSet(values.out, files, positionals);
}
