import { withValueAt } from '../rules/paths';
import type { RuleBook } from '../rules/ruleBook';
import type { Removal } from '../rules/ruleKind';
import { walk } from '../rules/walk';

/** One rule, and the rule book without it. */
export interface RemovedRule extends Pick<Removal<unknown>, 'kind' | 'label'> {
  readonly book: RuleBook;
}

/** The rule book with each screen, buffer and cap off in turn, in the order in which they apply. */
export function rulesToRemove(book: RuleBook): RemovedRule[] {
  return walk(book).flatMap(({ kind, rule, path }) =>
    (kind.removals?.(rule) ?? []).map(({ without, ...named }) => ({
      ...named,
      book: withValueAt(book, path, without),
    })),
  );
}
