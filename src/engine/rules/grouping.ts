import { ATTRIBUTES, type Attribute } from './attribute';
import { factsNeeded, type Input } from './ruleKind';
import { ATTRIBUTE_LABELS, factLabel } from './words';

/** A grouping is the name of an attribute, or else of a text fact such as `industry`. */
export function isAttribute(grouping: string): grouping is Attribute {
  return (ATTRIBUTES as readonly string[]).includes(grouping);
}

export function groupingLabel(grouping: string): string {
  return isAttribute(grouping) ? ATTRIBUTE_LABELS[grouping] : factLabel(grouping);
}

export function withinText(grouping: string | undefined): string {
  return grouping === undefined ? '' : ` within its ${groupingLabel(grouping)}`;
}

export function groupingNeeds(grouping: string | undefined): Input[] {
  if (grouping === undefined) return [];
  return isAttribute(grouping) ? [{ kind: 'attribute', attribute: grouping }] : factsNeeded(grouping);
}
