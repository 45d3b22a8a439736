import * as v from 'valibot';
import { capitalised } from '../../text/capitalised';
import { counted } from '../../text/numbers';
import { groupEntries } from '../attribute';
import { groupFields } from '../editorField';
import { count } from '../fields';
import type { FromEntries } from '../ruleKind';
import { groupLabel } from '../words';
import type { SelectionKind } from './selectionKind';

export const limitsEntries = { limits: v.optional(v.array(v.strictObject({ ...groupEntries, count }))) };

export const limits: SelectionKind<FromEntries<typeof limitsEntries>> = {
  use: () => 'the limits on groups',
  needs: ({ limits: all = [] }) => all.map(({ attribute }) => ({ kind: 'attribute', attribute })),
  sentences: ({ limits: all = [] }) =>
    all.map(
      (limit) => `${capitalised(groupLabel(limit))} may take at most ${counted(limit.count, 'place')}.`,
    ),
  idle: ({ limits: all = [] }, scope) =>
    all.map(
      (limit, k) =>
        limit.count > (scope.count ?? Infinity) && [
          `limits.${k}.count`,
          `${groupLabel(limit)} may take ${limit.count} places, and the index has only ${scope.count}`,
        ],
    ),
  removals: (rule) =>
    (rule.limits ?? []).map((limit, k, all) => ({
      kind: 'Cap',
      label: `At most ${limit.count} ${limit.attribute === 'type' && limit.value ? '' : 'from '}${groupLabel(limit)}`,
      without: { ...rule, limits: all.toSpliced(k, 1) },
    })),
  scaled: (rule, scale) => ({
    limits: rule.limits?.map((limit) => ({ ...limit, count: scale(limit.count) })),
  }),
  fields: ({ limits: all = [] }) => [
    {
      type: 'rows',
      key: 'limits',
      label: 'Limits on the count in a group',
      noun: 'count limit',
      create: () => ({ attribute: 'sector', count: 10 }),
      rows: all.map((limit, k) => [
        ...groupFields(`limits.${k}`, limit),
        { type: 'number', key: `limits.${k}.count`, label: 'At most', unit: 'members' },
      ]),
    },
  ],
};
