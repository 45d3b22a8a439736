import type { EditorField } from '../editorField';
import type { RuleKind } from '../ruleKind';
import { SCREENS } from '../screens/screen';
import { bufferFaults, bufferFields } from '../selection/buffer';
import { stepRemovals, stepsField } from '../weighting/steps/steps';
import { describeDatedReview } from './describeSchedule';
import type { DatedReview, ReviewWork } from './schedule';

const workOf = ({ dividendCut, does = 'select' }: ReviewWork): string =>
  dividendCut === undefined ? does : 'cut';

function ownFields(work: ReviewWork): EditorField[] {
  const does = workOf(work);
  if (does === 'cut')
    return [{ type: 'number', key: 'dividendCut', label: 'A cut is a fall of more than', unit: 'fraction' }];
  if (does === 'prune')
    return [
      {
        type: 'rules',
        key: 'screens',
        label: 'Members must pass',
        noun: 'check',
        kinds: SCREENS,
        tag: 'at a check of members',
      },
    ];
  const buffer: EditorField = {
    type: 'part',
    key: 'buffer',
    label: 'A rank buffer of its own',
    create: () => ({ stay: 100, holdCount: true }),
    fields: bufferFields(work.buffer, ''),
  };
  const capping: EditorField = {
    type: 'part',
    key: 'capping',
    label: 'Capping steps of its own',
    create: () => [],
    fields: [stepsField('capping', '')],
  };
  return [
    {
      type: 'folded',
      key: '',
      label: `Rules for this review alone${work.buffer || work.capping ? ' (in use)' : ''}`,
      fields: does === 'select' ? [buffer, capping] : [capping],
    },
  ];
}

/** What one entry of the schedule does. */
export const reviewWork: RuleKind<ReviewWork> = {
  use: () => 'a review',
  faults: (work) => [
    ...bufferFaults(work.buffer),
    work.dividendCut !== undefined &&
      (work.does ?? 'select') !== 'select' && [
        'does',
        'cannot be used together with a check for dividend cuts',
      ],
  ],
  idle(work, { isRanked }) {
    const does = workOf(work);
    return [
      does === 'prune' &&
        !work.screens?.some(({ off }) => !off) && ['does', 'a check of members has no screens'],
      does !== 'prune' && work.screens && ['does', 'only a check of members has screens of its own'],
      work.buffer &&
        (does !== 'select' || !isRanked) && ['buffer', 'it has a rank buffer, but ranks nothing'],
      work.capping &&
        (does === 'prune' || does === 'cut') && ['does', 'it has capping steps, but sets no weights'],
    ];
  },
  removals: (work) => [
    ...(work.buffer
      ? [
          {
            kind: 'Buffer',
            label: "A review's own rank buffer",
            without: { ...work, buffer: undefined },
          } as const,
        ]
      : []),
    ...stepRemovals(
      work.capping ?? [],
      (capping) => ({ ...work, capping }),
      work.does === 'reweight' ? 'reweighting: ' : 'one review: ',
    ),
  ],
  fields: (work) => [
    {
      type: 'choice',
      key: 'does',
      label: 'Kind',
      chosen: workOf(work),
      options: {
        select: 'A full review',
        reweight: 'A reweighting of the members',
        prune: 'A check of members',
        cut: 'A check for dividend cuts',
      },
      choose: (option) => ({
        does: option === 'reweight' || option === 'prune' ? option : undefined,
        dividendCut: option === 'cut' ? 0.1 : undefined,
        screens: undefined,
        buffer: undefined,
        capping: option === 'select' || option === 'reweight' ? work.capping : undefined,
      }),
    },
    ...ownFields(work),
  ],
};

const DAYS = ['selection', 'weight', 'pricing', 'effective'] as const;

export const datedReview: RuleKind<DatedReview> = {
  sentences: describeDatedReview,
  faults: (review) =>
    DAYS.slice(1).map(
      (later, k) => review[DAYS[k]] > review[later] && [DAYS[k], `must not fall after the ${later} day`],
    ),
  fields: () =>
    DAYS.map((key) => ({ type: 'date', key, label: `${key[0].toUpperCase()}${key.slice(1)} day` })),
};
