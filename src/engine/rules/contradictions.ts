import { joinPath } from './paths';
import type { RuleBook } from './ruleBook';
import { walk } from './walk';

export interface RuleFault {
  /** The field, as a dotted path such as `weighting.cap`. */
  readonly path: string;
  readonly message: string;
}

/** Settings that are each valid but cannot hold together. */
export function contradictions(book: RuleBook): RuleFault[] {
  const rules = walk(book);
  const faults = rules.flatMap(({ kind, rule, path }) =>
    (kind.faults?.(rule) ?? []).flatMap((fault) =>
      fault ? { path: joinPath(path, fault[0]), message: fault[1] } : [],
    ),
  );
  if (!book.theme && rules.some(({ measure }) => measure?.kind === 'theme_score'))
    faults.push({ path: 'theme', message: 'is needed, because a rule uses the theme score' });
  return faults;
}
