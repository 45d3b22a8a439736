import * as v from 'valibot';
import { InputError } from '../../engine/InputError';
import { refuseNewer } from '../migrations';
import { bytesOf, firstLine } from './bytes';

export const FORMAT = 'indexwright-backup';

const MOST_HEADER_BYTES = 4096;
const base64 = v.pipe(v.string(), v.base64());
const VersionSchema = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

const HeaderSchema = v.strictObject({
  format: v.literal(FORMAT),
  ...VersionSchema.entries,
  createdAt: v.pipe(v.string(), v.isoTimestamp()),
  encryption: v.optional(
    v.strictObject({
      salt: base64,
      iterations: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(10_000_000)),
      check: base64,
    }),
  ),
});

/** A backup's first line, which is never encrypted. */
export type Header = v.InferOutput<typeof HeaderSchema>;

/** Runs a step of reading a backup, and reports whatever goes wrong unforeseen as damage. */
export async function orDamaged<T>(read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This file is damaged or incomplete. Nothing was changed.', { cause: error });
  }
}

export async function readHeader(file: Blob): Promise<{ header: Header; bodyStart: number }> {
  const start = await bytesOf(file.slice(0, MOST_HEADER_BYTES));
  if (!new TextDecoder().decode(start).startsWith(`{"format":"${FORMAT}"`)) {
    throw new InputError('This is not an Indexwright backup. Nothing was changed.');
  }
  return orDamaged(() => {
    const { json, rest } = firstLine(start);
    refuseNewer(v.parse(VersionSchema, json).version, 'This backup');
    return { header: v.parse(HeaderSchema, json), bodyStart: rest };
  });
}
