import * as v from 'valibot';
import type { Unit } from '../../text/numbers';
import { allFields } from '../editorField';
import { valueAt } from '../paths';
import type { ByKind } from '../ruleKind';
import { arithmetic } from './composed/arithmetic';
import type { Inner, Measure } from './composed/measureTree';
import { relative } from './composed/relative';
import type { MeasureKind } from './measureKind';
import { PLAIN_MEASURES } from './plainMeasures';

export type { Measure };

export const measureLabel = (measure: Measure): string => measureKind(measure).label(measure);
export const measureUnit = (measure: Measure): Unit => measureKind(measure).unit(measure);

const inner: Inner = { schema: v.lazy(() => MeasureSchema), label: measureLabel, unit: measureUnit };

/** Those of the editor's list. */
export const MEASURES = PLAIN_MEASURES satisfies ByKind<typeof PLAIN_MEASURES>;

const ALL = { ...MEASURES, ...arithmetic(inner), ...relative(inner) };

export const MeasureSchema = v.variant(
  'kind',
  Object.values(ALL).map(({ schema }) => schema) as v.VariantOptions<'kind'>,
) as v.GenericSchema<Measure>;

/** Only a measure of the list can be made afresh, and has a key of its own. */
type AnyKind = Omit<MeasureKind<Measure>, 'create' | 'key'> & Partial<MeasureKind<Measure>>;

export function measureKind({ kind }: Pick<Measure, 'kind'>): AnyKind {
  return ALL[kind];
}

export const measureKey = (measure: Measure): string =>
  measureKind(measure).key?.(measure) ?? `${measure.kind}:${measureLabel(measure)}`;

/** It is written as a formula, or is the name of one. */
export const isComposed = ({ kind }: Measure): boolean => !(kind in MEASURES);

/** The measures directly inside one. */
export function measuresIn(measure: Measure): Measure[] {
  return allFields(measureKind(measure).fields?.(measure) ?? [])
    .filter(({ type }) => type === 'measure')
    .map(({ key }) => valueAt(measure, key) as Measure);
}
