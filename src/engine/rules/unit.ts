import * as v from 'valibot';
import { optionalChoice, type EditorField } from './editorField';

/** What is ranked, counted or capped. Without it, the security. An issuer is all of its share classes. */
export const unit = v.optional(v.picklist(['security', 'issuer']));

export interface ByUnit {
  readonly unit?: 'security' | 'issuer';
}

export const unitNoun = (rule: ByUnit): string => rule.unit ?? 'security';
export const unitsNoun = (rule: ByUnit): string => (rule.unit === 'issuer' ? 'issuers' : 'securities');
export const aUnit = (rule: ByUnit): string => (rule.unit === 'issuer' ? 'an issuer' : 'a security');

export function unitField(rule: ByUnit, label = 'By'): EditorField {
  return optionalChoice('unit', label, { security: 'Security', issuer: 'Issuer' }, rule.unit);
}
