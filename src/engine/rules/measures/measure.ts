import * as v from 'valibot';
import type { Unit } from '../../text/numbers';
import type { ByKind } from '../ruleKind';
import type { MeasureKind } from './measureKind';
import { adtv } from './adtv';
import { beta } from './beta';
import { dividendYield } from './dividendYield';
import { fact } from './fact';
import { floatCap } from './floatCap';
import { marketCap } from './marketCap';
import { momentum } from './momentum';
import { price } from './price';
import { score } from './score';
import { themeScore } from './themeScore';
import { traded } from './traded';
import { volatility } from './volatility';
import { fundWeight } from './fundWeight';

/** In the order of the editor's list. */
export const MEASURES = {
  market_cap: marketCap,
  float_cap: floatCap,
  price,
  adtv,
  traded,
  yield: dividendYield,
  beta,
  volatility,
  momentum,
  theme_score: themeScore,
  fund_weight: fundWeight,
  score,
  fact,
};

export const MeasureSchema = v.variant(
  'kind',
  Object.values(MEASURES satisfies ByKind<typeof MEASURES>).map(({ schema }) => schema),
);

/** A number that a security has on a day. Money is in USD. */
export type Measure = v.InferOutput<typeof MeasureSchema>;

export function measureKind({ kind }: Pick<Measure, 'kind'>): MeasureKind<Measure> {
  return MEASURES[kind];
}

export const measureLabel = (measure: Measure): string => measureKind(measure).label(measure);
export const measureUnit = (measure: Measure): Unit => measureKind(measure).unit(measure);
export const measureKey = (measure: Measure): string => measureKind(measure).key(measure);
