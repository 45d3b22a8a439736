import * as v from 'valibot';
import { Text } from './fields';

export const ACCOUNT_TYPES = ['taxable', 'ira', 'roth', 'employer', 'deferred'] as const;

export type AccountType = (typeof ACCOUNT_TYPES)[number];

/** The fields of a portfolio that say how it is taxed, and with which others. */
export const TAX_STATUS_ENTRIES = {
  /** Without one it is taxable. */
  accountType: v.optional(v.picklist(ACCOUNT_TYPES)),
  /** The portfolios with one household's name are one client's accounts. */
  household: v.optional(Text),
};
