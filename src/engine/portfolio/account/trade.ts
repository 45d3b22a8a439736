import * as v from 'valibot';
import { DayNumber, Signed, Text, Unsigned } from './fields';

const SoldLotSchema = v.object({
  /** Its place among the holding's lots before the sale. */
  at: v.pipe(v.number(), v.integer(), v.minValue(0)),
  quantity: Unsigned,
  acquired: v.optional(DayNumber),
  /** After fees. */
  proceeds: Signed,
  cost: v.optional(Unsigned),
  /** Before any wash sale. */
  gain: v.optional(Signed),
  /** The shares that a wash sale matched, their loss, and the part of it that a deferred account's shares ended. */
  replaced: v.optional(Unsigned),
  disallowed: v.optional(Unsigned),
  forfeited: v.optional(Unsigned),
});

/** Part of an earlier sale's loss, which a purchase disallows. */
const WashSchema = v.object({
  sale: Text,
  symbol: Text,
  soldOn: DayNumber,
  longTerm: v.boolean(),
  quantity: Unsigned,
  loss: Unsigned,
});

export const TradeSchema = v.object({
  symbol: Text,
  /** Negative for a sale, as is its amount. */
  quantity: Signed,
  price: Unsigned,
  amount: Signed,
  fee: Unsigned,
  /** Estimated, for a sale from known lots, with the losses that were disallowed then. Undated lots are short-term. */
  gain: v.optional(v.object({ shortTerm: Signed, longTerm: Signed })),
  /** One of the lots was sold at a loss, whatever the others gained. */
  lotAtLoss: v.optional(v.boolean()),
  lots: v.optional(v.array(SoldLotSchema)),
  washes: v.optional(v.array(WashSchema)),
});

export type SoldLot = v.InferOutput<typeof SoldLotSchema>;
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
  /** Its losses were taken on purpose, so no list buys those shares back within 30 days. */
  harvest: v.optional(v.boolean()),
  /** It has no trades: a wash sale in the account of this name changed the cost of its lots. */
  washedBy: v.optional(Text),
  /** A digest of where it left the client. For as long as that holds, there is nothing more to trade. */
  standing: v.optional(Text),
};
