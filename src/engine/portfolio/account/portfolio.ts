import * as v from 'valibot';
import type { Day } from '../../calendar/day';
import { ASSET_CLASSES } from '../../model/classes/assetClass';
import { DayNumber, Fraction, Signed, Text, Unsigned } from './fields';
import { LotSchema } from './lot';
import { MeetingSchema } from './meeting';
import { TAX_STATUS_ENTRIES } from './taxStatus';
import { REBALANCE_ENTRIES } from './trade';
import { DEFAULT_RULES, TradeRulesSchema } from './tradeRules';

export type { Lot } from './lot';
export type { Trade } from './trade';
export { DEFAULT_RULES, LOT_METHODS, type TradeRules } from './tradeRules';

const HoldingSchema = v.object({
  symbol: Text,
  kind: v.picklist(['security', 'bond', 'option', 'other']),
  name: v.optional(v.string()),
  /** In the statement's own words. */
  assetClass: v.optional(v.string()),
  quantity: Signed,
  /** A security's price on the statement, for when the market data has none as recent. */
  price: v.optional(Unsigned),
  pricedOn: v.optional(DayNumber),
  /** The statement gave no date, so `pricedOn` is only the day on which it was read. */
  undated: v.optional(v.boolean()),
  /** The statement's value of a bond, an option or anything else that is not traded here. */
  value: v.optional(Signed),
  /** They may cover only some of the shares, or none. */
  lots: v.array(LotSchema),
});

const AccountSchema = v.object({ holdings: v.array(HoldingSchema), cash: Signed });

const FixedWeightSchema = v.object({
  symbol: Text,
  weight: Fraction,
  price: v.optional(Unsigned),
  pricedOn: v.optional(DayNumber),
  /** Set for what is never traded. What is held of its kind fills its place, and the rest is kept in cash. */
  kind: v.optional(v.picklist(['bond', 'option', 'other'])),
});

const TargetPartSchema = v.variant('kind', [
  v.object({ kind: v.literal('index'), share: Fraction, indexId: Text }),
  v.object({ kind: v.literal('scenario'), share: Fraction, scenarioId: Text }),
  v.object({ kind: v.literal('weights'), share: Fraction, weights: v.array(FixedWeightSchema) }),
]);

const RebalanceSchema = v.object({
  ...REBALANCE_ENTRIES,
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
  /** The advisor's own choices, which come before all that is known of a holding. */
  assetClasses: v.optional(v.array(v.object({ symbol: Text, assetClass: v.picklist(ASSET_CLASSES) }))),
  expenseRatios: v.optional(v.array(v.object({ symbol: Text, ratio: Fraction }))),
  rules: TradeRulesSchema,
  /** Oldest first. */
  history: v.array(RebalanceSchema),
  /** Corporate actions that the user chose to ignore. */
  settledActions: v.array(Text),
  backtest: v.optional(BacktestPlanSchema),
  /** How the file that the holdings came from disagrees with itself, until the advisor has checked them. */
  unreconciled: v.optional(v.string()),
  meeting: v.optional(MeetingSchema),
  ...TAX_STATUS_ENTRIES,
});

export type Holding = v.InferOutput<typeof HoldingSchema>;
export type Account = v.InferOutput<typeof AccountSchema>;
export type FixedWeight = v.InferOutput<typeof FixedWeightSchema>;
export type TargetPart = v.InferOutput<typeof TargetPartSchema>;
export type Rebalance = v.InferOutput<typeof RebalanceSchema>;
export type BacktestPlan = v.InferOutput<typeof BacktestPlanSchema>;
export type Portfolio = v.InferOutput<typeof PortfolioSchema>;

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
