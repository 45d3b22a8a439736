import type { RuleBook } from './ruleBook';
import { walk, type WalkedRule } from './walk';

/** How far back some rules look, in months. */
export function lookBackOf(rules: readonly WalkedRule[]): number {
  return Math.max(0, ...rules.map(({ kind, rule }) => kind.lookBack?.(rule) ?? 0));
}

export function longestWindow(book: RuleBook): number {
  return lookBackOf(walk(book));
}
