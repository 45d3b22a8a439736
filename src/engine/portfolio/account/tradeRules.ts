import * as v from 'valibot';
import { Fraction, Signed, Text, Unsigned } from './fields';

export const LOT_METHODS = ['fifo', 'highest_cost', 'least_tax'] as const;
export const AIMS = ['drift', 'tracking'] as const;

export const TradeRulesSchema = v.object({
  fractional: v.boolean(),
  buyOnly: v.boolean(),
  /** Paid in with the next rebalance; a withdrawal is negative. */
  deposit: Signed,
  reserve: Unsigned,
  minTrade: Unsigned,
  /** How far a weight may stray untraded: in points of the account, or relative to its target. */
  band: v.object({ kind: v.picklist(['points', 'relative']), width: Fraction }),
  fees: v.object({ perTrade: Unsigned, perShare: Unsigned, basisPoints: Unsigned }),
  doNotSell: v.array(Text),
  doNotBuy: v.array(Text),
  maxNames: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  lotMethod: v.picklist(LOT_METHODS),
  taxRates: v.object({ shortTerm: Fraction, longTerm: Fraction }),
  /** The most net gain to realise in one calendar year. */
  gainsBudget: v.optional(Unsigned),
  /** What the list makes least. Without one it is drift, or tracking error where names are limited. */
  aim: v.optional(v.picklist(AIMS)),
  /** For tracking: what a dollar of tax counts for. */
  taxPrice: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0))),
  /** For tracking: what a dollar bought or sold counts for. */
  turnoverPrice: v.optional(Fraction),
  harvest: v.optional(v.boolean()),
  /** What to buy in place of a security that is sold for its loss. */
  replacements: v.optional(v.array(v.object({ symbol: Text, replacement: Text }))),
});

export type TradeRules = v.InferOutput<typeof TradeRulesSchema>;

export const DEFAULT_RULES: TradeRules = {
  fractional: false,
  buyOnly: false,
  deposit: '0',
  reserve: '0',
  minTrade: '0',
  band: { kind: 'relative', width: 0 },
  fees: { perTrade: '0', perShare: '0', basisPoints: '0' },
  doNotSell: [],
  doNotBuy: [],
  lotMethod: 'fifo',
  taxRates: { shortTerm: 0.24, longTerm: 0.15 },
};

/** Without these rules a list needs no solver. With them, the solver also chooses the lots. */
export function needsSolver({ gainsBudget, harvest, aim, maxNames }: TradeRules): boolean {
  return (
    gainsBudget !== undefined || harvest === true || aim === 'tracking' || (!aim && maxNames !== undefined)
  );
}
