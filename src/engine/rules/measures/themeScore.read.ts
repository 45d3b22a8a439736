import type { Market } from '../../data/market/market';
import type { Theme } from '../theme';
import { factReader } from './fact.read';
import { keywordScores, precedesAllTexts } from './keywords';
import type { ReadMeasure } from './measureReader';

/** Whether the theme is scored from keywords on this market, rather than read from a fact. */
export function scoresByKeyword(market: Market, theme: Theme | undefined): boolean {
  return theme !== undefined && !(theme.fact !== undefined && market.facts.has(theme.fact));
}

export const readThemeScore: ReadMeasure<unknown> = (_, { market, day, theme }) => {
  if (!scoresByKeyword(market, theme)) return factReader(market, theme?.fact ?? 'theme_score', day);
  if (precedesAllTexts(market, day)) return () => NaN;
  const scores = keywordScores(market, theme?.keywords ?? [], day);
  return ({ id }) => scores[id];
};
