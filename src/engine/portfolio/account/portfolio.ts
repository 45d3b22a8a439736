import * as v from 'valibot';
import type { Day } from '../../calendar/day';

// Money and quantities are kept as decimal text, so that no digit is lost in storage or in JSON.
const Signed = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+)?$/, 'must be a decimal number'));
const Unsigned = v.pipe(v.string(), v.regex(/^\d+(\.\d+)?$/, 'must be a decimal number, 0 or more'));
const Fraction = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const DayNumber = v.pipe(v.number(), v.integer());
const Text = v.pipe(v.string(), v.nonEmpty());

const LotSchema = v.object({
  quantity: Unsigned,
  /** Of the whole lot. */
  cost: Unsigned,
  acquired: v.optional(DayNumber),
});

const HoldingSchema = v.object({
  symbol: Text,
  kind: v.picklist(['security', 'bond', 'option', 'other']),
  name: v.optional(v.string()),
  quantity: Signed,
  /** A security's price on the statement, for when the market data has none as recent. */
  price: v.optional(Unsigned),
  pricedOn: v.optional(DayNumber),
  /** The statement's value of a bond, an option or anything else that is not traded here. */
  value: v.optional(Signed),
  /** They may cover only some of the shares, or none. */
  lots: v.array(LotSchema),
});

const AccountSchema = v.object({ holdings: v.array(HoldingSchema), cash: Signed });

const FixedWeightSchema = v.object({ symbol: Text, weight: Fraction, price: v.optional(Unsigned) });

const TargetPartSchema = v.variant('kind', [
  v.object({ kind: v.literal('index'), share: Fraction, indexId: Text }),
  v.object({ kind: v.literal('scenario'), share: Fraction, scenarioId: Text }),
  v.object({ kind: v.literal('weights'), share: Fraction, weights: v.array(FixedWeightSchema) }),
]);

export const LOT_METHODS = ['fifo', 'highest_cost', 'least_tax'] as const;

const TradeRulesSchema = v.object({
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
});

const TradeSchema = v.object({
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

const RebalanceSchema = v.object({
  day: DayNumber,
  deposit: Signed,
  trades: v.array(TradeSchema),
  driftBefore: v.number(),
  driftAfter: v.number(),
  /** What undoing restores. Dropped once the holdings are changed in another way. */
  before: v.optional(v.object({ ...AccountSchema.entries, asOf: DayNumber })),
});

const FREQUENCIES = ['month', 'quarter', 'year'] as const;

/** How a back-test runs the account. Costs, whole shares and the limits come from the trade rules. */
const BacktestPlanSchema = v.object({
  /** Absent for the earliest day that the data allows. */
  from: v.optional(DayNumber),
  amount: v.pipe(v.number(), v.finite(), v.minValue(0)),
  /** Paid in at the end of each period; a withdrawal is negative. */
  flow: v.pipe(v.number(), v.finite()),
  flowEvery: v.picklist(FREQUENCIES),
  /** A yearly share of the account, billed at the end of each quarter. */
  advisoryFee: Fraction,
  rebalancing: v.picklist([...FREQUENCIES, 'review', 'band']),
  /** For `band`: the drift, checked at the end of each week, above which the account is rebalanced. */
  driftLimit: Fraction,
});

export const PortfolioSchema = v.object({
  id: Text,
  name: Text,
  /** The data set that prices it. Without one, prices come from the statement and the target. */
  dataSetId: v.optional(Text),
  ...AccountSchema.entries,
  /** The day on which the quantities were right. Later splits and takeovers are offered as updates. */
  asOf: DayNumber,
  /** Shares that sum to less than 1 leave the rest in cash. */
  target: v.array(TargetPartSchema),
  priceOverrides: v.array(v.object({ symbol: Text, price: Unsigned })),
  rules: TradeRulesSchema,
  /** Oldest first. */
  history: v.array(RebalanceSchema),
  /** Corporate actions that the user chose to ignore. */
  settledActions: v.array(Text),
  backtest: v.optional(BacktestPlanSchema),
});

export type Lot = v.InferOutput<typeof LotSchema>;
export type Holding = v.InferOutput<typeof HoldingSchema>;
export type Account = v.InferOutput<typeof AccountSchema>;
export type FixedWeight = v.InferOutput<typeof FixedWeightSchema>;
export type TargetPart = v.InferOutput<typeof TargetPartSchema>;
export type TradeRules = v.InferOutput<typeof TradeRulesSchema>;
export type Trade = v.InferOutput<typeof TradeSchema>;
export type Rebalance = v.InferOutput<typeof RebalanceSchema>;
export type BacktestPlan = v.InferOutput<typeof BacktestPlanSchema>;
export type Portfolio = v.InferOutput<typeof PortfolioSchema>;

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

export function newPortfolio(id: string, name: string, account: Account, asOf: Day): Portfolio {
  return {
    id,
    name,
    holdings: account.holdings,
    cash: account.cash,
    asOf,
    target: [],
    priceOverrides: [],
    rules: DEFAULT_RULES,
    history: [],
    settledActions: [],
  };
}
