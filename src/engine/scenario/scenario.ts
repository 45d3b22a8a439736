import * as v from 'valibot';
import { REBALANCINGS } from '../model/model';
import { count, finite, fraction, isoDay, positiveFraction, text } from '../rules/fields';
import { belowOne, change, EventSchema } from './scenarioEvent';

export const REVIEWS_PER_YEAR = [0, 1, 2, 4, 12] as const;

const names = v.optional(v.array(text));

const ShockSchema = v.strictObject({
  target: v.variant('kind', [
    v.strictObject({ kind: v.picklist(['stock', 'sector', 'class', 'currency']), name: text }),
    /** Each stock moves by its beta times the change. */
    v.strictObject({ kind: v.literal('market') }),
  ]),
  change,
  /** Without a date, the shock hits today's holdings. */
  date: v.optional(isoDay),
});

/** A model's holding, by its `holdingKey`, or an asset class, set to a weight. */
const WeightMoveSchema = v.strictObject({
  kind: v.picklist(['holding', 'class']),
  name: text,
  weight: fraction,
});

/** What a scenario changes. Whatever is absent stays as in the index. */
export const ScenarioChangesSchema = v.strictObject({
  /** For a model, in the order in which they were made. */
  moves: v.optional(v.array(WeightMoveSchema)),
  rebalance: v.optional(v.picklist(REBALANCINGS)),
  cap: v.optional(positiveFraction),
  floor: v.optional(fraction),
  sectorCap: v.optional(positiveFraction),
  count: v.optional(count),
  reviewsPerYear: v.optional(v.picklist(REVIEWS_PER_YEAR)),
  /** Screens are named by what they test, not by position, so that editing the index cannot swap them. */
  thresholds: v.optional(v.array(v.strictObject({ screen: text, value: finite }))),
  include: names,
  exclude: names,
  includeSectors: names,
  excludeSectors: names,
  annualFee: v.optional(belowOne),
  /** A share of the value bought and sold at each review. */
  tradingCost: v.optional(v.pipe(fraction, v.maxValue(0.1, 'must be at most 10%'))),
  shocks: v.optional(v.array(ShockSchema)),
  /** A past period, played again on today's holdings. */
  replay: v.optional(v.strictObject({ from: isoDay, to: isoDay })),
  events: v.optional(v.array(EventSchema)),
});

export const ScenarioSchema = v.strictObject({
  id: text,
  indexId: text,
  name: text,
  overlay: ScenarioChangesSchema,
});

export type ScenarioChanges = v.InferOutput<typeof ScenarioChangesSchema>;
export type WeightMove = v.InferOutput<typeof WeightMoveSchema>;
export type Shock = v.InferOutput<typeof ShockSchema>;
export type { ScenarioEvent } from './scenarioEvent';
export type Scenario = v.InferOutput<typeof ScenarioSchema>;
