import * as v from 'valibot';
import { fraction, positiveFraction, text } from '../rules/fields';

/** Cash among weights by symbol, as statements write it. */
export const CASH = '$CASH';

export const REBALANCINGS = ['monthly', 'quarterly', 'yearly', 'band', 'never'] as const;
export type Rebalancing = (typeof REBALANCINGS)[number];

export const USUAL_BAND = 0.05;

export const ModelHoldingSchema = v.variant('kind', [
  /** `standIn` is the ticker whose returns are used before the holding's first close. */
  v.strictObject({ kind: v.literal('security'), symbol: text, weight: fraction, standIn: v.optional(text) }),
  v.strictObject({ kind: v.literal('cash'), weight: fraction }),
  /** Another index or model. */
  v.strictObject({ kind: v.literal('index'), indexId: text, weight: fraction }),
]);

export const ModelSchema = v.strictObject({
  holdings: v.pipe(v.array(ModelHoldingSchema), v.nonEmpty('needs a holding')),
  rebalance: v.picklist(REBALANCINGS),
  /** On a band: how far a weight may drift before all are reset. 0.05 lets 60% range from 55% to 65%. */
  band: v.optional(positiveFraction),
});

export type ModelHolding = v.InferOutput<typeof ModelHoldingSchema>;
export type Model = v.InferOutput<typeof ModelSchema>;

/** Fractions of the whole, by symbol. */
export type WeightsBySymbol = ReadonlyMap<string, number>;

/** What tells a holding from the others of its model. */
export function holdingKey(holding: ModelHolding): string {
  return holding.kind === 'security'
    ? holding.symbol
    : holding.kind === 'cash'
      ? CASH
      : `index:${holding.indexId}`;
}

export function totalWeight(holdings: readonly { readonly weight: number }[]): number {
  return holdings.reduce((sum, { weight }) => sum + weight, 0);
}

/** Three thirds written as 33.33% are whole. */
export function isWhole(total: number): boolean {
  return Math.abs(total - 1) <= 0.0005 + 1e-12;
}

/** The ids of the indices and models among some holdings. */
export function heldIndexIds(holdings: readonly ModelHolding[] = []): string[] {
  return holdings.flatMap((holding) => (holding.kind === 'index' ? holding.indexId : []));
}

/** Ends a sentence such as "The model is …". */
export function rebalancingText({ rebalance, band = USUAL_BAND }: Pick<Model, 'rebalance' | 'band'>): string {
  if (rebalance === 'never') return 'never rebalanced';
  if (rebalance !== 'band') return `rebalanced ${rebalance}`;
  return `rebalanced when a weight drifts by more than ${Number((band * 100).toFixed(2))} percentage points`;
}
