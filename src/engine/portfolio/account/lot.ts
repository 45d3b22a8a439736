import * as v from 'valibot';
import { DayNumber, Unsigned } from './fields';

export const LotSchema = v.object({
  quantity: Unsigned,
  /** Of the whole lot, where it is known. */
  cost: v.optional(Unsigned),
  acquired: v.optional(DayNumber),
  /** The loss that a wash sale added to its cost. Such a lot replaces no other shares. */
  washed: v.optional(Unsigned),
});

export type Lot = v.InferOutput<typeof LotSchema>;
