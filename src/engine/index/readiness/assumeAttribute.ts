import type { Market } from '../../data/market/market';
import type { SecurityRecord } from '../../data/market/marketData';
import type { Attribute } from '../../rules/attribute';
import { ATTRIBUTE_LABELS, attributeValueLabel } from '../../rules/words';
import { counted } from '../../text/numbers';
import type { Assumption } from './assumption';

/** Gives a value to every security whose attribute is blank. */
export function assumeAttribute(
  { securities }: Market,
  attribute: Attribute,
  value: string,
): { changes: SecurityRecord[]; assumption: Assumption } {
  const blank = securities.filter((security) => security[attribute] === '');
  return {
    changes: blank.map(({ symbol }) => ({ symbol, [attribute]: value })),
    assumption: {
      topic: attribute,
      text: `The ${ATTRIBUTE_LABELS[attribute]} of ${counted(blank.length, 'security', 'securities')} is assumed to be ${attributeValueLabel(attribute, value)}.`,
    },
  };
}
