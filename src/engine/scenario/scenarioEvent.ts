import * as v from 'valibot';
import { TREATMENTS, type ActionType, type Treatment } from '../data/market/corporateAction';
import { finite, fraction, isoDay, positiveFraction, text } from '../rules/fields';

/** A change in price: -0.2 is a fall of 20%. */
export const change = v.pipe(
  finite,
  v.check((value) => value > -1 && value <= 10, 'must be above -100% and at most +1,000%'),
);

export const belowOne = v.pipe(fraction, v.ltValue(1, 'must be below 100%'));

const subject = { symbol: text, date: isoDay };

/** The committee's decision, in place of the rule book's treatment. */
const decided = (
  type: ActionType,
): { treatment: v.OptionalSchema<v.GenericSchema<Treatment>, undefined> } => ({
  treatment: v.optional(v.picklist<readonly Treatment[]>(TREATMENTS[type])),
});

/** For the treatment `replace`. Without it, the best non-member. */
const replacement = v.optional(text);

export const EventSchema = v.variant('kind', [
  /** With an acquirer the deal is paid in its shares, otherwise in cash. */
  v.strictObject({
    kind: v.literal('takeover'),
    ...subject,
    premium: change,
    acquirer: v.optional(text),
    ...decided('acquisition'),
    replacement,
  }),
  /** `recovery` is the part of the last price that shareholders keep. */
  v.strictObject({
    kind: v.literal('bankruptcy'),
    ...subject,
    recovery: fraction,
    ...decided('bankruptcy'),
    replacement,
  }),
  /** `share` is the part of the company's value that is spun off. */
  v.strictObject({
    kind: v.literal('spin_off'),
    ...subject,
    share: v.pipe(belowOne, v.gtValue(0, 'must be above 0')),
    ...decided('spin_off'),
  }),
  v.strictObject({ kind: v.literal('dividend_cut'), ...subject, cut: positiveFraction, priceChange: change }),
  /** The price jumps by the premium at the close, and the bid reaches the index before the next open. */
  v.strictObject({
    kind: v.literal('takeover_bid'),
    ...subject,
    premium: change,
    ...decided('takeover_bid'),
    replacement,
  }),
  v.strictObject({ kind: v.literal('index_add'), ...subject }),
  v.strictObject({ kind: v.literal('index_delete'), ...subject, ...decided('index_delete'), replacement }),
  v.strictObject({ kind: v.literal('symbol_change'), ...subject, ticker: text }),
]);

export type ScenarioEvent = v.InferOutput<typeof EventSchema>;
