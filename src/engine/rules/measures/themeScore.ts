import * as v from 'valibot';
import { defineMeasure } from './measureKind';

/** The rule book's `theme`. */
export const themeScore = defineMeasure(v.strictObject({ kind: v.literal('theme_score') }))({
  menu: 'Theme score',
  create: () => ({ kind: 'theme_score' }),
  label: () => 'theme score',
  unit: () => 'number',
  key: ({ kind }) => kind,
  needs: () => [{ kind: 'theme' }],
});
