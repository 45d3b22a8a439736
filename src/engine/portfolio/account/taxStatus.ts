import * as v from 'valibot';
import { DayNumber, Signed, Text } from './fields';

export const ACCOUNT_TYPES = ['taxable', 'ira', 'roth', 'employer', 'deferred'] as const;

export type AccountType = (typeof ACCOUNT_TYPES)[number];

/** A gain that no trade list made: from a takeover, from sales made elsewhere, or a loss carried into a year. */
const RealisedSchema = v.object({
  kind: v.picklist(['takeover', 'elsewhere', 'carried']),
  day: DayNumber,
  symbol: v.optional(Text),
  shortTerm: Signed,
  longTerm: Signed,
});

export type Realised = v.InferOutput<typeof RealisedSchema>;

/** The fields of a portfolio that say how it is taxed, and with which others. */
export const TAX_STATUS_ENTRIES = {
  /** Without one it is taxable. */
  accountType: v.optional(v.picklist(ACCOUNT_TYPES)),
  /** For a custodian's order file. */
  accountNumber: v.optional(Text),
  /** The portfolios with one household's name are one client's accounts. */
  household: v.optional(Text),
  /** The target is for the household's accounts that say this together, not for each alone. */
  sharesTarget: v.optional(v.boolean()),
  realised: v.optional(v.array(RealisedSchema)),
};
