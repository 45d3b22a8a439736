import * as v from 'valibot';
import { InputError } from '../InputError';
import { OverlaySchema, type Overlay } from './scenario';

/** Validates an overlay, and leaves out its empty parts so that equal overlays have the same JSON. */
export function parseOverlay(candidate: unknown): Overlay {
  const parsed = v.safeParse(OverlaySchema, candidate, { message: 'is not a valid setting' });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new InputError(`The scenario cannot be used: ${v.getDotPath(issue) ?? 'it'} ${issue.message}.`);
  }
  return Object.fromEntries(
    Object.entries(parsed.output).filter(([, part]) =>
      Array.isArray(part) ? part.length > 0 : part !== undefined,
    ),
  );
}
