import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { settingText } from '../../text/numbers';
import { finite } from '../fields';
import {
  measureKey,
  measureKind,
  measureLabel,
  MeasureSchema,
  measureUnit,
  type Measure,
} from '../measures/measure';
import { COMPARISON_LABELS, COMPARISONS } from '../meets';
import { defineScreen, switches } from './screenKind';

const schema = v.strictObject({
  kind: v.literal('threshold'),
  measure: MeasureSchema,
  test: v.picklist(COMPARISONS),
  value: finite,
  /** The buffer: what a current member needs instead. */
  members: v.optional(v.union([finite, v.literal('exempt')])),
  ...switches,
});

type Threshold = v.InferOutput<typeof schema>;

export const isMinimum = ({ test }: Threshold): boolean => test === 'at_least' || test === 'above';

/** A threshold in the measure's own units, since the last measure's would make no sense. */
function thresholdOn(measure: Measure): Threshold {
  return { kind: 'threshold', measure, ...(measureKind(measure).usual ?? { test: 'above', value: 0 }) };
}

const subject = ({ measure, test }: Threshold): string =>
  `${capitalised(measureLabel(measure))} ${COMPARISON_LABELS[test]}`;

function phrase(screen: Threshold): string {
  const { measure, value, members } = screen;
  const unit = measureUnit(measure);
  const buffer =
    members === undefined ? '' : ` (members ${members === 'exempt' ? 'exempt' : settingText(members, unit)})`;
  return `${subject(screen)} ${settingText(value, unit)}${buffer}`;
}

/** Members keep the same leeway: in proportion where both numbers are positive, otherwise by distance. */
function moved(screen: Threshold, to: number): Threshold {
  const { members, value: from } = screen;
  if (typeof members !== 'number' || to === from) return { ...screen, value: to };
  const isPositive = from > 0 && to >= 0 && members >= 0;
  return { ...screen, value: to, members: isPositive ? (members * to) / from : members + to - from };
}

export const threshold = defineScreen(schema)({
  menu: 'Size, liquidity, yield or any number',
  create: () => thresholdOn({ kind: 'market_cap' }),
  phrase,
  idle: ({ members }, { hasReviews }) => [
    members !== undefined &&
      !hasReviews && ['members', "there are no reviews at which the members' buffer could apply"],
  ],
  dials: (screen) => [
    {
      id: `screen:${measureKey(screen.measure)} ${screen.test}`,
      label: subject(screen),
      unit: measureUnit(screen.measure),
      value: screen.value,
      scale: isMinimum(screen) ? 'minimum' : 'maximum',
      moveTo: (value) => moved(screen, value),
    },
  ],
  removals(screen) {
    const strict = { ...screen, members: undefined };
    const whole = { kind: 'Screen', label: phrase(strict), without: { ...screen, off: true } } as const;
    const label = `Members' buffer on ${measureLabel(screen.measure)}`;
    return screen.members === undefined ? [whole] : [whole, { kind: 'Buffer', label, without: strict }];
  },
  fields: ({ measure, value, members }) => [
    {
      type: 'measure',
      key: 'measure',
      label: 'Measure',
      choose: (chosen: Measure) => ({ '': thresholdOn(chosen) }),
    },
    { type: 'choice', key: 'test', label: 'Test', options: COMPARISON_LABELS },
    { type: 'number', key: 'value', label: 'Threshold', unit: measureUnit(measure) },
    {
      type: 'choice',
      key: 'members',
      label: 'Current members',
      options: { same: 'Same rule', buffer: 'Have a buffer', exempt: 'Are exempt' },
      chosen: typeof members === 'number' ? 'buffer' : (members ?? 'same'),
      choose: (option) => ({ members: option === 'same' ? undefined : option === 'exempt' ? option : value }),
    },
    ...(typeof members === 'number'
      ? [{ type: 'number', key: 'members', label: 'Members’ threshold', unit: measureUnit(measure) } as const]
      : []),
  ],
});
