import * as v from 'valibot';
import type { Security } from '../data/market/market';
import { text } from './fields';

export const ATTRIBUTES = ['type', 'exchange', 'listingCountry', 'domicile', 'currency', 'sector'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

/** With a `value`, the one group that has it; without, each group of the attribute. */
export interface GroupRule {
  readonly attribute: Attribute;
  readonly value?: string;
}

export const groupEntries = { attribute: v.picklist(ATTRIBUTES), value: v.optional(text) };

/** The group under a rule to which a security belongs. A blank is no group. */
export function groupOf({ attribute, value }: GroupRule, security: Security): string | undefined {
  const group = security[attribute];
  return group === '' || (value !== undefined && group.toLowerCase() !== value.toLowerCase())
    ? undefined
    : group;
}
