import * as v from 'valibot';
import { InputError } from '../InputError';
import { contradictions, type RuleFault } from './contradictions';
import { RULE_BOOK_VERSION, RuleBookSchema, type RuleBook } from './ruleBook';
import { MOST_NESTED } from './measures/composed/measureTree';

/** Entry n lifts a rule book from version n + 1 to version n + 2. */
const MIGRATIONS: readonly ((book: object) => object)[] = [];

function plainMessage(issue: v.BaseIssue<unknown>): string {
  if (issue.expected === 'never') return 'is not a setting of a rule book';
  if (issue.received === 'undefined') return 'is missing';
  return `must be ${issue.expected}, not ${issue.received}`;
}

/** Far more than any valid rule book has, and far less than would overflow the stack. */
const MOST_LEVELS = 60;

function isTooDeep(value: unknown, level = 0): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (level > MOST_LEVELS || Object.values(value).some((part) => isTooDeep(part, level + 1)))
  );
}

/** Everything that is wrong with a rule book of the current version, field by field. */
export function ruleBookFaults(candidate: unknown, abortEarly = false): RuleFault[] {
  const parsed = v.safeParse(RuleBookSchema, candidate, { message: plainMessage, abortEarly });
  if (parsed.success) return contradictions(parsed.output);
  return parsed.issues.map((issue) => ({ path: v.getDotPath(issue) ?? '', message: issue.message }));
}

/** Validates a rule book of any released version, and brings it up to the current one. */
export function parseRuleBook(candidate: unknown): RuleBook {
  if (typeof candidate !== 'object' || candidate === null || !('version' in candidate)) {
    throw new InputError('This is not a rule book: it has no "version".');
  }
  const { version } = candidate;
  if (typeof version === 'number' && version > RULE_BOOK_VERSION) {
    throw new InputError(
      `This rule book is version ${version}, from a newer Indexwright; this one reads up to version ${RULE_BOOK_VERSION}.`,
    );
  }
  if (isTooDeep(candidate))
    throw new InputError(
      `The rule book is not valid: it must not nest measures more than ${MOST_NESTED} deep.`,
    );
  const current = MIGRATIONS.slice(Number(version) - 1).reduce<object>(
    (book, migrate) => migrate(book),
    candidate,
  );
  // Listing every fault of a huge book would take seconds.
  const abortEarly = JSON.stringify(current).length > 50_000;
  const faults = ruleBookFaults(current, abortEarly).map(({ path, message }) => `${path} ${message}`);
  if (faults.length > 0)
    throw new InputError(`The rule book is not valid: ${faults.slice(0, 5).join('; ')}.`);
  return v.parse(RuleBookSchema, current);
}

export function parseRuleBookJson(json: string): RuleBook {
  let candidate: unknown;
  try {
    candidate = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`The rule book is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
  return parseRuleBook(candidate);
}
