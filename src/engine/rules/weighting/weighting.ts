import * as v from 'valibot';
import { listText } from '../../text/lists';
import type { ByKind, RuleKind } from '../ruleKind';
import type { SizeKind } from './sizeKind';
import { bounds, boundsEntries } from './bounds';
import { byMeasure, equal, fixed, price } from './schemes';
import { groupTilt, measureTilt } from './tilts';
import { steps, stepsEntries } from './steps/steps';

export const SCHEMES = { measure: byMeasure, equal, price, fixed };
export const TILTS = { group: groupTilt, measure: measureTilt };

/** In the order in which they run. Each reads its own entries of the rule book's `weighting`. */
export const CAPPING_STEPS = { steps, bounds };
const cappingEntries = { ...stepsEntries, ...boundsEntries };

export const WeightingSchema = v.strictObject({
  scheme: v.variant(
    'kind',
    Object.values(SCHEMES satisfies ByKind<typeof SCHEMES>).map(({ schema }) => schema),
  ),
  /** Each multiplies a member's size before capping. */
  tilts: v.optional(
    v.array(
      v.variant(
        'kind',
        Object.values(TILTS satisfies ByKind<typeof TILTS>).map(({ schema }) => schema),
      ),
    ),
  ),
  ...cappingEntries,
});

export type Weighting = v.InferOutput<typeof WeightingSchema>;
export type Scheme = Weighting['scheme'];
export type Tilt = NonNullable<Weighting['tilts']>[number];

export const schemeKind = ({ kind }: Pick<Scheme, 'kind'>): SizeKind<Scheme> => SCHEMES[kind];
export const tiltKind = ({ kind }: Pick<Tilt, 'kind'>): SizeKind<Tilt> => TILTS[kind];

export const wholeWeighting: RuleKind<Weighting> = {
  faults: ({ scheme, ...rest }) =>
    Object.entries(scheme.kind === 'price' ? rest : {}).map(
      ([key, setting]) =>
        (Array.isArray(setting) ? setting.length > 0 : setting !== undefined) && [
          key,
          'cannot be used with price weighting, which holds one share of each member',
        ],
    ),
};

/** What a rule book weights its members by. */
export function sizeLabel({ scheme, tilts = [] }: Weighting): string {
  const nouns = [schemeKind(scheme).noun?.(scheme), ...tilts.map((tilt) => tiltKind(tilt).noun?.(tilt))];
  return (
    listText(
      nouns.filter((noun) => noun !== undefined),
      { conjunction: 'or' },
    ) || 'price'
  );
}
