import * as v from 'valibot';
import { factsNeeded } from '../ruleKind';
import { defineMeasure } from './measureKind';

export const marketCap = defineMeasure(v.strictObject({ kind: v.literal('market_cap') }))({
  menu: 'Market cap',
  usual: { test: 'at_least', value: 500e6 },
  create: () => ({ kind: 'market_cap' }),
  label: () => 'market cap',
  unit: () => 'usd',
  key: ({ kind }) => kind,
  needs: () => factsNeeded('shares_outstanding'),
});
