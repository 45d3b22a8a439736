import * as v from 'valibot';
import { capitalised } from '../../../text/capitalised';
import type { EditorField } from '../../editorField';
import type { FromEntries, Removal, RuleKind, RuleOf } from '../../ruleKind';
import { cap } from './cap';
import { closest, cut, scale } from './concentration';
import { defineStep, type StepKind } from './stepKind';

const SINGLE = { cap, scale, cut, closest };
const singleSchemas = Object.values(SINGLE).map(({ schema }) => schema);

export type SingleStep = RuleOf<(typeof SINGLE)[keyof typeof SINGLE]>;

const singlePhrase = (step: SingleStep): string => (SINGLE[step.kind] as StepKind<SingleStep>).phrase(step);

const repeat = defineStep(
  v.strictObject({ kind: v.literal('repeat'), steps: v.array(v.variant('kind', singleSchemas)) }),
)({
  menu: 'Repeat steps until nothing moves',
  create: () => ({ kind: 'repeat', steps: [cap.create()] }),
  phrase: ({ steps }) => `until nothing moves: ${steps.map(singlePhrase).join('; ') || 'no steps'}`,
  title: () => 'repeated steps',
  idle: ({ steps }) => [steps.length === 0 && ['steps', 'a repeat has no steps']],
  fields: () => [{ type: 'rules', key: 'steps', label: '', noun: 'repeated step', kinds: SINGLE }],
});

const STEPS = { ...SINGLE, repeat };

export const StepsSchema = v.array(v.variant('kind', [...singleSchemas, repeat.schema]));
export type Step = v.InferOutput<typeof StepsSchema>[number];

export const stepPhrase = (step: Step): string => (STEPS[step.kind] as StepKind<Step>).phrase(step);

export function stepsField(key: string, label: string): EditorField {
  return { type: 'rules', key, label, noun: 'capping step', kinds: STEPS };
}

/** The rule without each of its steps in turn, those of a repeat too. */
export function stepRemovals<Rule>(
  steps: readonly Step[],
  withSteps: (steps: Step[]) => Rule,
  where = '',
): Removal<Rule>[] {
  const removal = (step: Step, left: Step[]): Removal<Rule> => ({
    kind: 'Cap',
    label: capitalised(where + (STEPS[step.kind] as StepKind<Step>).title(step)),
    without: withSteps(left),
  });
  return steps.flatMap((step, k) =>
    step.kind === 'repeat'
      ? step.steps.map((inner, j) =>
          removal(inner, steps.with(k, { ...step, steps: step.steps.toSpliced(j, 1) })),
        )
      : removal(step, steps.toSpliced(k, 1)),
  );
}

export const stepsEntries = { steps: v.optional(StepsSchema) };

export const steps: RuleKind<FromEntries<typeof stepsEntries>> = {
  sentences: ({ steps: all = [] }) =>
    all.map((step, k) => `${capitalised(`${k > 0 ? 'then, ' : ''}${stepPhrase(step)}`)}.`),
  removals: (rule) => stepRemovals(rule.steps ?? [], (left) => ({ ...rule, steps: left })),
  fields: () => [stepsField('steps', '')],
};
