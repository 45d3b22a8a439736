import * as v from 'valibot';
import type { Defined, Dial, RuleKind } from '../../ruleKind';

/** A step of the capping: it takes weights that sum to 1, and returns such weights. */
export interface StepKind<Rule> extends RuleKind<Rule> {
  readonly menu: string;
  create(): Rule;
  /** What it does, in lower case and without a full stop. */
  phrase(step: Rule): string;
  /** The same in a few words, to name a bar of a chart. */
  title(step: Rule): string;
}

/** In two calls, so that the schema alone settles the type. */
export function defineStep<Schema extends v.GenericSchema>(
  schema: Schema,
): (kind: StepKind<v.InferOutput<Schema>>) => Defined<Schema, typeof kind> {
  return (kind) => ({ schema, use: () => 'the capping', ...kind });
}

/** A slider on one percentage of a step. Those at `inTow` keep their proportion to it. */
export function stepDial<Rule extends { kind: string; unit?: string }>(
  step: Rule,
  key: keyof Rule & string,
  label: string,
  ...inTow: (keyof Rule)[]
): Dial<Rule>[] {
  const value = step[key];
  if (typeof value !== 'number' || value === 0) return [];
  const moveTo = (to: number): Rule =>
    inTow.reduce<Rule>(
      (moved, other) => {
        const own = step[other];
        return typeof own === 'number' ? { ...moved, [other]: Math.min(1, own * (to / value)) } : moved;
      },
      { ...step, [key]: to },
    );
  return [
    {
      id: `screen:${step.kind} ${step.unit ?? 'security'} ${key}`,
      label,
      unit: 'fraction',
      value,
      scale: 'around',
      moveTo,
    },
  ];
}
