import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { counted, percentText } from '../../text/numbers';
import { percentField, type EditorField } from '../editorField';
import { finite, positive, positiveFraction, text, whole } from '../fields';
import type { Defined, RuleKind } from '../ruleKind';

interface OverlayKind<Rule> extends RuleKind<Rule> {
  readonly menu: string;
  create(): Rule;
  /** In lower case, without a full stop. */
  phrase(overlay: Rule): string;
}

function defineOverlay<Schema extends v.GenericSchema>(
  schema: Schema,
): (kind: OverlayKind<v.InferOutput<Schema>>) => Defined<Schema, typeof kind> {
  return (kind) => ({ schema, use: () => 'the overlay', ...kind });
}

/** The series of interest rates that the cash earns, or that borrowing costs. Without it, `cash`. */
const series = v.optional(text);
const seriesField: EditorField = { type: 'text', key: 'series', label: 'Rate series', blank: 'cash' };
const cashText = (name = 'cash'): string => `The rest earns, or borrowing costs, the “${name}” rate.`;

const exposure = defineOverlay(v.strictObject({ kind: v.literal('exposure'), exposure: finite, series }))({
  menu: 'Leverage or inverse',
  create: () => ({ kind: 'exposure', exposure: 2 }),
  phrase: (rule) => `an exposure of ${percentText(rule.exposure)}, reset each day`,
  sentences: (rule) => [cashText(rule.series)],
  idle: (rule) => [rule.exposure === 1 && ['exposure', 'an exposure of 100% changes nothing']],
  dials: (rule) => [
    {
      id: 'screen:overlay exposure',
      label: 'Exposure',
      unit: 'number',
      value: rule.exposure,
      scale: 'around',
      moveTo: (to) => ({ ...rule, exposure: to }),
    },
  ],
  fields: () => [percentField('exposure', 'Exposure'), seriesField],
});

const decay = v.pipe(positive, v.ltValue(1, 'must be below 1'));

const volatilityTarget = defineOverlay(
  v.strictObject({
    kind: v.literal('volatility_target'),
    target: positiveFraction,
    maximum: positive,
    lag: whole(0, 20),
    decays: v.pipe(v.array(decay), v.nonEmpty('needs a decay')),
    series,
  }),
)({
  menu: 'Volatility target',
  create: () => ({ kind: 'volatility_target', target: 0.1, maximum: 1.5, lag: 2, decays: [0.94, 0.97] }),
  phrase: (rule) =>
    `an exposure that aims at a volatility of ${percentText(rule.target)}, up to ${percentText(rule.maximum)}`,
  sentences: (rule) => [
    `Volatility is the highest of the estimates with daily decays of ${rule.decays.join(' and ')}, with a lag of ${counted(rule.lag, 'trading day')}. The exposure is 100% until 60 days are known.`,
    cashText(rule.series),
  ],
  dials: (rule) => [
    {
      id: 'screen:overlay target',
      label: 'Volatility target',
      unit: 'fraction',
      value: rule.target,
      scale: 'around',
      moveTo: (target) => ({ ...rule, target }),
    },
    {
      id: 'screen:overlay maximum',
      label: 'Most exposure, in times',
      unit: 'number',
      value: rule.maximum,
      scale: 'around',
      moveTo: (maximum) => ({ ...rule, maximum }),
    },
  ],
  fields: () => [
    percentField('target', 'Aim at'),
    percentField('maximum', 'Most exposure'),
    seriesField,
    {
      type: 'folded',
      key: '',
      label: 'How volatility is measured',
      fields: [
        { type: 'number', key: 'lag', label: 'Lag, in trading days', unit: 'whole' },
        { type: 'numbers', key: 'decays', label: 'Daily decays' },
      ],
    },
  ],
});

const decrement = defineOverlay(v.strictObject({ kind: v.literal('decrement'), rate: positiveFraction }))({
  menu: 'Decrement in percent',
  create: () => ({ kind: 'decrement', rate: 0.05 }),
  phrase: ({ rate }) => `a decrement of ${percentText(rate)} a year`,
  dials: (rule) => [
    {
      id: 'screen:overlay rate',
      label: 'Decrement a year',
      unit: 'fraction',
      value: rule.rate,
      scale: 'around',
      moveTo: (rate) => ({ ...rule, rate }),
    },
  ],
  fields: () => [percentField('rate', 'A year')],
});

const decrementPoints = defineOverlay(
  v.strictObject({ kind: v.literal('decrement_points'), points: positive }),
)({
  menu: 'Decrement in points',
  create: () => ({ kind: 'decrement_points', points: 5 }),
  phrase: ({ points }) => `a decrement of ${counted(points, 'point')} a year`,
  dials: (rule) => [
    {
      id: 'screen:overlay points',
      label: 'Decrement, in points a year',
      unit: 'number',
      value: rule.points,
      scale: 'around',
      moveTo: (points) => ({ ...rule, points }),
    },
  ],
  fields: () => [{ type: 'number', key: 'points', label: 'Points a year' }],
});

const OVERLAYS = {
  volatility_target: volatilityTarget,
  exposure,
  decrement,
  decrement_points: decrementPoints,
};

export const OverlaysSchema = v.array(
  v.variant(
    'kind',
    Object.values(OVERLAYS).map(({ schema }) => schema),
  ),
);
export type Overlay = v.InferOutput<typeof OverlaysSchema>[number];

const overlayKind = ({ kind }: Overlay): OverlayKind<Overlay> => OVERLAYS[kind];
export const overlayPhrase = (overlay: Overlay): string => overlayKind(overlay).phrase(overlay);

/** Each works on the level that the one before it leaves. */
export const overlays: RuleKind<Overlay[]> = {
  sentences: (all) =>
    all.flatMap((overlay) => [
      `The published level has ${overlayPhrase(overlay)}.`,
      ...(overlayKind(overlay).sentences?.(overlay) ?? []),
    ]),
  removals: (all) =>
    all.map((overlay, k) => ({
      kind: 'Overlay',
      label: capitalised(overlayPhrase(overlay)),
      without: all.toSpliced(k, 1),
    })),
  fields: () => [{ type: 'rules', key: '', label: '', noun: 'level overlay', kinds: OVERLAYS }],
};
