import * as v from 'valibot';
import { InputError } from '../InputError';
import { ScenarioChangesSchema, type ScenarioChanges } from './scenario';

/**
 * Validates an overlay, and leaves out its empty parts so that equal overlays have the same JSON. `subject`
 * is what an error calls the part at fault.
 */
export function parseScenarioChanges(candidate: unknown, subject?: string): ScenarioChanges {
  const parsed = v.safeParse(ScenarioChangesSchema, candidate, { message: 'is not valid' });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new InputError(
      `${subject ?? `The scenario's ${v.getDotPath(issue) ?? 'content'}`} ${issue.message}.`,
    );
  }
  return Object.fromEntries(
    Object.entries(parsed.output).filter(([, part]) =>
      Array.isArray(part) ? part.length > 0 : part !== undefined,
    ),
  );
}
