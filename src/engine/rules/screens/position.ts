import * as v from 'valibot';
import { percentText, settingText } from '../../text/numbers';
import { orderField, type EditorField } from '../editorField';
import { countFault, order, positive, text } from '../fields';
import { groupingNeeds, withinText } from '../grouping';
import { measureKey, measureLabel, MeasureSchema } from '../measures/measure';
import type { Remark } from '../ruleKind';
import { unit, unitField } from '../unit';
import { defineScreen, switches } from './screenKind';

/** Ranks from one to another, both included; or fractions, of which the part before `from` is left out. */
const band = { from: v.optional(positive), to: positive };

const schema = v.strictObject({
  kind: v.literal('position'),
  measure: MeasureSchema,
  order,
  by: v.picklist(['rank', 'fraction', 'coverage']),
  ...band,
  /** What coverage is a share of. Without it, the measure itself. */
  covering: v.optional(MeasureSchema),
  within: v.optional(text),
  unit,
  /** The band of current members. */
  members: v.optional(v.strictObject(band)),
  ...switches,
});

export type Position = v.InferOutput<typeof schema>;
export type Band = Pick<Position, 'from' | 'to'>;

export function bandText({ by, measure, covering = measure }: Position, { from, to }: Band): string {
  if (by === 'rank')
    return from
      ? `ranks ${settingText(from, 'number')} to ${settingText(to, 'number')}`
      : `the top ${settingText(to, 'number')}`;
  const first = by === 'fraction' ? 'top' : 'first';
  const whole = by === 'coverage' ? ` of all ${measureLabel(covering)}` : '';
  return `the ${first} ${percentText(to)}${whole}${from ? `, less the ${first} ${percentText(from)}` : ''}`;
}

function phrase(screen: Position): string {
  const { measure, members, within } = screen;
  const buffer = members ? ` (members ${bandText(screen, members)})` : '';
  return `${screen.unit === 'issuer' ? 'Its issuer is in' : 'In'} ${bandText(screen, screen)} by ${screen.order} ${measureLabel(measure)}${withinText(within)}${buffer}`;
}

function bandFaults({ by }: Position, { from, to }: Band, at: string): Remark[] {
  return [
    ...(by === 'rank'
      ? [countFault(`${at}from`, from), countFault(`${at}to`, to)]
      : [to > 1 && ([`${at}to`, 'must be at most 100%'] as const)]),
    from !== undefined &&
      (by === 'rank' ? from > to : from >= to) && [`${at}from`, 'must come before the end of the band'],
  ];
}

/** The other bounds keep their proportion to it. */
function moved(screen: Position, to: number): Position {
  const scale = (bound: number): number =>
    screen.by === 'rank' ? Math.ceil((bound * to) / screen.to) : Math.min(1, (bound * to) / screen.to);
  const { from, members } = screen;
  return {
    ...screen,
    to,
    from: from && scale(from),
    members: members && { from: members.from && scale(members.from), to: scale(members.to) },
  };
}

function bandFields({ by }: Position, at: string, whose = ''): EditorField[] {
  const kind = by === 'rank' ? 'whole' : 'fraction';
  return [
    { type: 'number', key: `${at}from`, label: `From${whose}`, unit: kind, blank: 'The top' },
    { type: 'number', key: `${at}to`, label: `Down to${whose}`, unit: kind },
  ];
}

const FIRST_BOUNDS: Readonly<Record<string, number>> = { rank: 100, fraction: 0.5, coverage: 0.85 };

/** Among those that passed the screens before it. */
export const position = defineScreen(schema)({
  menu: 'Position: top ranks, a fraction or coverage',
  isRelative: true,
  create: (): Position => ({
    kind: 'position',
    measure: { kind: 'float_cap' },
    order: 'highest',
    by: 'fraction',
    to: 0.5,
  }),
  phrase,
  needs: ({ within }) => groupingNeeds(within),
  faults: (screen) => [
    ...bandFaults(screen, screen, ''),
    ...(screen.members ? bandFaults(screen, screen.members, 'members.') : []),
  ],
  idle: ({ by, from, to, members, covering }, { hasReviews, candidates }) => [
    members && !hasReviews && ['members', "there are no reviews at which the members' band could apply"],
    covering && by !== 'coverage' && ['covering', 'only coverage is a share of a measure'],
    from === undefined &&
      to >= (by === 'rank' ? candidates.length : 1) && ['to', 'the band takes in every security'],
  ],
  dials: (screen) => [
    {
      id: `screen:${measureKey(screen.measure)} ${screen.order} ${screen.by}`,
      label: `${screen.by === 'coverage' ? 'Coverage' : 'Top'} by ${measureLabel(screen.measure)}`,
      unit: screen.by === 'rank' ? 'count' : 'fraction',
      value: screen.to,
      scale: screen.by === 'rank' ? 'count' : 'around',
      moveTo: (to) => moved(screen, to),
    },
  ],
  removals(screen) {
    const strict = { ...screen, members: undefined };
    const whole = { kind: 'Screen', label: phrase(strict), without: { ...screen, off: true } } as const;
    return screen.members
      ? [
          whole,
          { kind: 'Buffer', label: `Members' band on ${measureLabel(screen.measure)}`, without: strict },
        ]
      : [whole];
  },
  fields: (screen) => [
    { type: 'measure', key: 'measure', label: 'Measure' },
    orderField('order'),
    {
      type: 'choice',
      key: 'by',
      label: 'Position as',
      options: { rank: 'A rank', fraction: 'A fraction of the names', coverage: 'Coverage of the total' },
      choose: (by) => ({
        by,
        from: undefined,
        to: FIRST_BOUNDS[by],
        members: undefined,
        covering: undefined,
      }),
    },
    ...bandFields(screen, ''),
    {
      type: 'folded',
      key: '',
      label: 'Groups, issuers and members',
      fields: [
        { type: 'grouping', key: 'within', label: 'Within each', blank: 'No groups' },
        unitField(screen),
        {
          type: 'part',
          key: 'members',
          label: 'Members have a band of their own',
          create: () => ({ from: screen.from, to: screen.to }),
          fields: bandFields(screen, 'members.', ', for members'),
        },
        ...(screen.by === 'coverage' || screen.covering
          ? [
              {
                type: 'part',
                key: 'covering',
                label: 'Cover another measure',
                create: () => ({ kind: 'float_cap' }),
                fields: screen.covering ? [{ type: 'measure', key: 'covering', label: 'A share of' }] : [],
              } satisfies EditorField,
            ]
          : []),
      ],
    },
  ],
});
