import type { Changes } from '../../../engine/rules/editorField';
import { joinPath, valueAt } from '../../../engine/rules/paths';
import type { RuleBook } from '../../../engine/rules/ruleBook';

/** Sets values of the rule at a path, in place, so that only the fields that show them are drawn again. */
export function applyChanges(book: RuleBook, path: string, changes: Changes): void {
  for (const [key, value] of Object.entries(changes)) {
    const keys = joinPath(path, key).split('.');
    let parent = book as Record<string, unknown>;
    for (const step of keys.slice(0, -1)) {
      parent[step] ??= {};
      parent = valueAt(parent, step) as Record<string, unknown>;
    }
    parent[keys[keys.length - 1]] = value;
  }
}
