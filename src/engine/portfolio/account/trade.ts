import * as v from 'valibot';
import { DayNumber, Signed, Text, Unsigned } from './fields';

export const TradeSchema = v.object({
  symbol: Text,
  /** Negative for a sale, as is its amount. */
  quantity: Signed,
  price: Unsigned,
  amount: Signed,
  fee: Unsigned,
  /** Estimated, for a sale from known lots. */
  gain: v.optional(v.object({ shortTerm: Signed, longTerm: Signed })),
  /** One of the lots was sold at a loss, whatever the others gained. */
  lotAtLoss: v.optional(v.boolean()),
});

export type Trade = v.InferOutput<typeof TradeSchema>;

/** What the history keeps of a trade list that was applied. */
export const REBALANCE_ENTRIES = {
  /** The day of the trades. */
  day: DayNumber,
  /** The day of the prices, where that is earlier. */
  pricedOn: v.optional(DayNumber),
  deposit: Signed,
  trades: v.array(TradeSchema),
  driftBefore: v.number(),
  driftAfter: v.number(),
};
