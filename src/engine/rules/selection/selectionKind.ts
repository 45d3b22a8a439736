import type { RuleKind } from '../ruleKind';

/** A step of the selection. It reads its own entries of the rule book's `selection`. */
export interface SelectionKind<Part> extends RuleKind<Part> {
  /** Its ranks and counts, in proportion to a new number of members: keeping the top 65 would undo a count of 20. */
  scaled?(part: Part, scale: (rank: number) => number): Partial<Part>;
}
