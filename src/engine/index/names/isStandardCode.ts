import { SECURITY_TYPES } from '../../data/market/marketData';
import type { Attribute } from '../../rules/attribute';
import { attributeValueLabel } from '../../rules/words';

/** The ISO codes of countries with a stock market or many listed companies. */
const COUNTRIES =
  'AE AR AT AU BD BE BH BM BR CA CH CL CN CO CW CY CZ DE DK EE EG ES FI FR GB GG GR HK HR HU ID IE IL IM IN IS IT JE JO JP KE KR KW KY KZ LK LR LT LU MA MH MT MU MX MY NG NL NO NZ OM PA PE PH PK PL PR PT QA RO RS RU SA SE SG SI TH TN TR TW US VG VN ZA';

/** Whether a value is a proper code, which a rule book may list for data that it has yet to meet. */
export function isStandardCode(attribute: Attribute, value: string): boolean {
  if (attribute === 'type') return (SECURITY_TYPES as readonly string[]).includes(value);
  if (attribute === 'exchange') return attributeValueLabel(attribute, value) !== value;
  return (attribute === 'domicile' || attribute === 'listingCountry') && COUNTRIES.split(' ').includes(value);
}
