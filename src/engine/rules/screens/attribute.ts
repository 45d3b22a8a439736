import * as v from 'valibot';
import { ATTRIBUTES } from '../attribute';
import { ATTRIBUTE_LABELS, attributeValueLabel } from '../words';
import { amongEntries, amongField, amongPhrase, defineScreen, switches } from './screenKind';

export const attribute = defineScreen(
  v.strictObject({
    kind: v.literal('attribute'),
    attribute: v.picklist(ATTRIBUTES),
    ...amongEntries,
    ...switches,
  }),
)({
  menu: 'Sector, country, exchange or type',
  create: () => ({ kind: 'attribute', attribute: 'type', test: 'in', values: ['common'] }),
  phrase: ({ attribute, test, values }, most) =>
    amongPhrase(
      ATTRIBUTE_LABELS[attribute],
      test,
      values.map((value) => attributeValueLabel(attribute, value)),
      most,
    ),
  // A blank passes a list of exclusions.
  needs: ({ attribute, test }) => (test === 'in' ? [{ kind: 'attribute', attribute }] : []),
  fields: ({ attribute }) => [
    {
      type: 'choice',
      key: 'attribute',
      label: 'Attribute',
      options: ATTRIBUTE_LABELS,
      choose: (option) => ({ attribute: option, values: [] }),
    },
    amongField,
    { type: 'values', key: 'values', label: 'Values', of: { attribute } },
  ],
});
