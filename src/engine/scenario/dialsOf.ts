import { valueAt, withValueAt } from '../rules/paths';
import type { RuleBook } from '../rules/ruleBook';
import type { Dial } from '../rules/ruleKind';
import { walk, type WalkedRule } from '../rules/walk';

/** A number that a scenario can move, with the rule that it belongs to. */
export interface PlacedDial extends Dial<unknown> {
  readonly of: WalkedRule;
}

export function dialsOf(book: RuleBook): PlacedDial[] {
  return walk(book).flatMap((of) => (of.kind.dials?.(of.rule) ?? []).map((dial) => ({ ...dial, of })));
}

/** The rule book with each dial moved to the value that is given for it, if one is. */
export function withDials(book: RuleBook, valueOf: (id: PlacedDial['id']) => number | undefined): RuleBook {
  return dialsOf(book).reduce((changed, { id, of: { kind, path } }) => {
    const value = valueOf(id);
    if (value === undefined) return changed;
    // Several dials may share a rule, so each starts from the rule as the last one left it.
    const dial = kind.dials?.(valueAt(changed, path)).find((each) => each.id === id);
    return dial ? withValueAt(changed, path, dial.moveTo(value)) : changed;
  }, book);
}
