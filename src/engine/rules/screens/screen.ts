import * as v from 'valibot';
import type { ByKind } from '../ruleKind';
import type { ScreenKind } from './screenKind';
import { attribute } from './attribute';
import { category } from './category';
import { dividendRecord } from './dividendRecord';
import { flag } from './flag';
import { listed } from './listed';
import { threshold } from './threshold';
import { tradingRecord } from './tradingRecord';
import { known } from './known';
import { position } from './position';

/** In the order of the editor's menu. */
export const SCREENS = {
  threshold,
  attribute,
  flag,
  category,
  listed,
  trading_record: tradingRecord,
  dividend_record: dividendRecord,
  position,
  known,
};

export const ScreenSchema = v.variant(
  'kind',
  Object.values(SCREENS satisfies ByKind<typeof SCREENS>).map(({ schema }) => schema),
);

export type Screen = v.InferOutput<typeof ScreenSchema>;

export function screenKind({ kind }: Screen): ScreenKind<Screen> {
  return SCREENS[kind];
}

/** What a screen asks for, as a short phrase without a full stop. `most` shortens long lists. */
export function describeScreen(screen: Screen, most = 6): string {
  return screenKind(screen).phrase(screen, most);
}
