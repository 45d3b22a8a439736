import { valueAt, withValueAt } from '../rules/paths';
import type { RuleBook } from '../rules/ruleBook';
import type { Dial } from '../rules/ruleKind';
import { walk, type WalkedRule } from '../rules/walk';

/** A number that a scenario can move, with the rule that it belongs to. */
export interface PlacedDial extends Dial<unknown> {
  readonly of: WalkedRule;
}

function dialsAt(of: WalkedRule, rule: unknown): PlacedDial[] {
  const { kind, tag } = of;
  return (kind.dials?.(rule) ?? []).map((dial) =>
    tag
      ? { ...dial, of, id: `${dial.id} ${tag}` as PlacedDial['id'], label: `${dial.label} (${tag})` }
      : { ...dial, of },
  );
}

export function dialsOf(book: RuleBook): PlacedDial[] {
  const dials = walk(book).flatMap((of) => dialsAt(of, of.rule));
  // Where a step sets a cap, the slider is that step's, and not that of a last cap which is not set.
  const ofSteps = new Set(
    dials.filter(({ of }) => of.isNested && of.stage === 'capping').map(({ id }) => id),
  );
  const isCapped = ofSteps.size > 0;
  return dials
    .filter(({ id, of, value }) => of.isNested || value !== 1 || !ofSteps.has(id))
    .map((dial) =>
      isCapped && dial.id === 'cap' && !dial.of.isNested ? { ...dial, label: 'Further cap per stock' } : dial,
    );
}

/** The rule book with each dial moved to the value that is given for it, if one is. */
export function withDials(book: RuleBook, valueOf: (id: PlacedDial['id']) => number | undefined): RuleBook {
  return dialsOf(book).reduce((changed, { id, of }) => {
    const value = valueOf(id);
    if (value === undefined) return changed;
    // Several dials may share a rule, so each starts from the rule as the last one left it.
    const dial = dialsAt(of, valueAt(changed, of.path)).find((each) => each.id === id);
    return dial ? withValueAt(changed, of.path, dial.moveTo(value)) : changed;
  }, book);
}
