import { existsSync, realpathSync, statSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { InputError } from '../engine/InputError';
import { listText } from '../engine/text/lists';
import { FILINGS_FILE } from '../formats/write/filingsFile';
import { nativeNames, type NativeFile } from '../formats/write/nativeFiles';

const NATIVE_NAMES = [...nativeNames(), 'holdings.csv', FILINGS_FILE];

function isWithin(path: string, input: string): boolean {
  const [real, given] = [realpathSync(path), realpathSync(input)];
  return real === given || (statSync(given).isDirectory() && real.startsWith(given + sep));
}

/**
 * Writes a data set into a folder, in place of any that is there. Nothing is touched if that would replace an
 * input, and the earlier files stay until all the new ones are whole.
 */
export async function writeDataSet(
  folder: string,
  files: readonly NativeFile[],
  inputs: readonly string[],
): Promise<void> {
  const earlier = NATIVE_NAMES.filter((name) => existsSync(join(folder, name)));
  const read = earlier.filter((name) => inputs.some((input) => isWithin(join(folder, name), input)));
  if (read.length > 0)
    throw new InputError(
      `--out ${folder} would replace ${listText(read)}, which it reads. Name another folder.`,
    );
  await mkdir(folder, { recursive: true });
  const draftOf = (name: string): string => join(folder, `.${name}.part`);
  try {
    for (const file of files) await writeFile(draftOf(file.name), file.parts());
    for (const { name } of files) await rename(draftOf(name), join(folder, name));
  } finally {
    for (const { name } of files) await rm(draftOf(name), { force: true });
  }
  // Left where they are, they would be read as part of this data set. They may be the user's only copy, so they are kept.
  const stale = earlier.filter((name) => !files.some((file) => file.name === name));
  for (const name of stale) await rename(join(folder, name), join(folder, `.${name}.old`));
  if (stale.length > 0)
    console.error(
      `warning: ${folder} had ${listText(stale)} from an earlier run, now set aside as ${listText(stale.map((name) => `.${name}.old`))}.`,
    );
}
