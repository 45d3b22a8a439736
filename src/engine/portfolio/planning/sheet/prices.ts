/** A tracking variance costs this many times itself, as a share of the account: 2% of error counts as 1%. */
export const RISK_AVERSION = 25;

/** What a dollar bought or sold counts for, unless the user says otherwise. */
export const TURNOVER_PRICE = 0.001;

/** Tax counts in full, unless a budget already limits it. */
export function defaultTaxPrice({ gainsBudget }: { readonly gainsBudget?: string }): number {
  return gainsBudget === undefined ? 1 : 0;
}

/** For tracking: what a dollar more or less in cash than the target keeps counts for. */
export const CASH_PRICE = 0.05;

/** What a dollar of harvested loss counts for. */
export const LOSS_REWARD = 0.2;

/** A lot is worth harvesting once it is down by this share of its cost, and a security's by this many dollars. */
export const HARVEST_THRESHOLD = { share: 0.05, dollars: 100 } as const;
