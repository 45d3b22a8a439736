import * as v from 'valibot';
import { groupEntries } from '../attribute';
import { groupFields } from '../editorField';
import { finite, positive, text } from '../fields';
import { measureLabel, MeasureSchema } from '../measures/measure';
import { attributeValueLabel } from '../words';
import { defineSize } from './sizeKind';

export const groupTilt = defineSize(
  v.strictObject({
    kind: v.literal('group'),
    attribute: groupEntries.attribute,
    value: text,
    factor: positive,
  }),
)({
  menu: 'A group',
  create: ({ attributes }) => ({
    kind: 'group',
    attribute: 'sector',
    value: attributes.sector?.[0] ?? '',
    factor: 1.5,
  }),
  sentences: ({ attribute, value, factor }) => [
    `Weights in ${attributeValueLabel(attribute, value)} are multiplied by ${factor}.`,
  ],
  idle: ({ factor }) => [factor === 1 && ['factor', 'a tilt that multiplies by 1 changes nothing']],
  fields: (tilt) => [
    ...groupFields('', tilt, true),
    { type: 'number', key: 'factor', label: 'Multiply its weights by' },
  ],
});

export const measureTilt = defineSize(
  v.strictObject({ kind: v.literal('measure'), measure: MeasureSchema, power: finite }),
)({
  menu: 'A measure',
  create: () => ({ kind: 'measure', measure: { kind: 'volatility', months: 12 }, power: -1 }),
  noun: ({ measure }) => measureLabel(measure),
  sentences: ({ measure, power }) => [
    `Each weight is tilted by ${measureLabel(measure)} to the power of ${power}.`,
  ],
  idle: ({ power }) => [power === 0 && ['power', 'a tilt to the power of 0 changes nothing']],
  fields: () => [
    { type: 'measure', key: 'measure', label: 'Measure' },
    { type: 'number', key: 'power', label: 'To the power of', hint: 'Negative favors low values.' },
  ],
});
