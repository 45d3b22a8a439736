import * as v from 'valibot';
import { ScenarioChangesSchema } from '../../scenario/scenario';
import { DayNumber } from './fields';

export const MOST_YEARS = 60;
export const MOST_DOLLARS = 1e11;

/** The parts of the story that can be left out of the proposal and of Present. */
export const SECTIONS = ['holdings', 'past', 'falls', 'costs', 'projection', 'trades'] as const;

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const Dollars = between(0, MOST_DOLLARS);
const Years = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MOST_YEARS));

/** The mean and the standard deviation of a year's return, before fees and inflation. */
const ExpectationSchema = v.object({ return: between(-0.5, 0.5), volatility: between(0, 1) });

/** Amounts are yearly and in today's dollars. */
const ProjectionPlanSchema = v.object({
  years: Years,
  /** Paid in at the end of each year, until the withdrawals start. */
  contribution: Dollars,
  /** Taken at the start of each year, from the year `withdrawalFrom` on. */
  withdrawal: Dollars,
  withdrawalFrom: Years,
  goal: v.optional(Dollars),
  inflation: between(-0.05, 0.25),
  expected: v.object({
    stocks: ExpectationSchema,
    bonds: ExpectationSchema,
    cash: ExpectationSchema,
    other: ExpectationSchema,
  }),
});

/** What the advisor has prepared for the meeting with a client. */
export const MeetingSchema = v.object({
  preparedFor: v.optional(v.string()),
  /** Absent for the day on which the proposal is opened. */
  day: v.optional(DayNumber),
  words: v.optional(v.string()),
  omitted: v.optional(v.array(v.picklist(SECTIONS))),
  /** The proposal lists every holding and trade, however many pages that takes. */
  inFull: v.optional(v.boolean()),
  /** A yearly share of the account. */
  advisoryFee: v.optional(between(0, 0.1)),
  /** What the client pays today, where that differs. It counts in the costs and the projection. */
  feeNow: v.optional(between(0, 0.1)),
  /** Lets the past reach back before the youngest holdings. */
  standIns: v.optional(v.boolean()),
  /** A ticker, in place of the benchmark that is saved with the target. */
  benchmark: v.optional(v.string()),
  /** Applied together to today's holdings. Absent for the usual one. */
  shocks: ScenarioChangesSchema.entries.shocks,
  /** A period of the advisor's choice, replayed beside the deepest falls. */
  replay: ScenarioChangesSchema.entries.replay,
  projection: v.optional(ProjectionPlanSchema),
});

export type Meeting = v.InferOutput<typeof MeetingSchema>;
export type Section = (typeof SECTIONS)[number];
export type Expectation = v.InferOutput<typeof ExpectationSchema>;
export type ProjectionPlan = v.InferOutput<typeof ProjectionPlanSchema>;
