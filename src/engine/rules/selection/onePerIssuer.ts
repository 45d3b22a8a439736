import { measureLabel, type Measure } from '../measures/measure';
import type { RuleKind } from '../ruleKind';

/** Of an issuer's securities that pass the screens, the highest by this measure is kept. */
export const onePerIssuer: RuleKind<Measure | undefined> = {
  use: () => 'the choice of one security per issuer',
  sentences: (measure) => [
    measure &&
      `Of an issuer's securities that pass, only the one with the highest ${measureLabel(measure)} is kept.`,
  ],
  removals: () => [{ kind: 'Screen', label: 'One security per issuer', without: undefined }],
  idle: (_, { candidates }) => [
    new Set(candidates.map(({ issuer }) => issuer)).size === candidates.length && [
      '',
      'no two securities in the data have the same issuer',
    ],
  ],
  fields: (measure) => [
    {
      type: 'part',
      key: '',
      label: 'Keep one security per issuer',
      create: (): Measure => ({ kind: 'adtv', months: 3 }),
      fields: measure ? [{ type: 'measure', key: '', label: 'The one with the highest' }] : [],
    },
  ],
};
