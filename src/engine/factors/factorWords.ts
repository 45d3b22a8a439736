import { listText } from '../text/lists';
import type { FactorFit, Loading } from './factorFit';
import type { Factor } from './factorSets';

interface FactorWords {
  readonly name: string;
  readonly definition: string;
  /** What a loading above 0 leans to, and one below. */
  readonly leans?: readonly [above: string, below: string];
}

const SIZE: FactorWords = {
  name: 'Size',
  definition: 'Small companies’ return less large ones’ (SMB).',
  leans: ['small companies', 'large companies'],
};

export const FACTOR_WORDS: Readonly<Record<Factor, FactorWords>> = {
  'Mkt-RF': {
    name: 'Market',
    definition: 'The whole stock market’s return less Treasury bills’ (Mkt-RF). Its loading is a beta.',
  },
  SMB: SIZE,
  SMB5: SIZE,
  HML: {
    name: 'Value',
    definition:
      'The return of stocks that are cheap against their book value, less that of expensive ones (HML).',
    leans: ['value stocks', 'growth stocks'],
  },
  RMW: {
    name: 'Profitability',
    definition: 'The most profitable companies’ return less the least profitable ones’ (RMW).',
    leans: ['profitable companies', 'less profitable companies'],
  },
  CMA: {
    name: 'Investment',
    definition:
      'The return of companies that add little to their assets, less that of those that add most (CMA).',
    leans: ['companies that invest little', 'companies that invest heavily'],
  },
  Mom: {
    name: 'Momentum',
    definition: 'The return of the past year’s winners less that of its losers (Mom).',
    leans: ['recent winners', 'recent losers'],
  },
};

/** Years of daily returns make even a trifling loading clear of 0. Below this it is not worth a word. */
const SLIGHT = 0.05;
const CLEAR = 0.2;
const STRONG = 0.5;

function leaningOf({ factor, value, isClear }: Loading): string | undefined {
  return isClear && Math.abs(value) >= SLIGHT ? FACTOR_WORDS[factor].leans?.[value > 0 ? 0 : 1] : undefined;
}

function marketPhrase({ value, isClear }: Loading): string {
  if (!isClear || Math.abs(value) < SLIGHT) return 'has hardly followed the stock market';
  if (Math.abs(value - 1) < SLIGHT) return 'has followed the stock market about one for one';
  return `has ${value < 0 ? 'moved against' : 'followed'} the stock market by ${Math.abs(value).toFixed(2)}% for each 1%`;
}

/** What one loading says, in a few words. */
export function loadingWords(loading: Loading): string {
  const size = Math.abs(loading.value);
  if (loading.factor === 'Mkt-RF')
    return `Tends to ${loading.value < 0 ? 'rise' : 'fall'} ${(size * 10).toFixed(1)}% when stocks fall 10%`;
  const leaning = leaningOf(loading);
  if (!leaning) return size < SLIGHT ? 'No tilt to speak of' : 'Too uncertain to call a tilt';
  return `${size >= STRONG ? 'Strong tilt' : size >= CLEAR ? 'Tilt' : 'Slight tilt'} to ${leaning}`;
}

function tiltsPhrase(loadings: readonly Loading[]): string {
  const largest = loadings
    .filter(leaningOf)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .slice(0, 3);
  const leanings = (isSlight: boolean): string =>
    listText(largest.flatMap((one) => (Math.abs(one.value) < CLEAR === isSlight && leaningOf(one)) || []));
  const said = [
    leanings(false) && `to ${leanings(false)}`,
    leanings(true) && `slightly to ${leanings(true)}`,
  ].filter(Boolean);
  if (said.length > 0) return `, and leaned ${said.join(', and ')}`;
  return loadings.length > 1 ? ', with no clear tilt' : '';
}

/** Weights that were chosen at the end of the period have seen its returns, so their alpha gets no verdict. */
export function alphaWords({ alpha }: FactorFit, hasHindsight: boolean): string {
  if (hasHindsight) return 'Flattered by hindsight';
  return alpha.isClear ? `Probably ${alpha.value > 0 ? 'above' : 'below'} 0` : 'Cannot be told from 0';
}

function alphaSentence({ alpha }: FactorFit, hasHindsight: boolean): string {
  const size = (Math.abs(alpha.value) * 100).toFixed(1);
  const gap = size === '0.0' ? 'what' : `${size}% a year ${alpha.value > 0 ? 'more' : 'less'} than`;
  if (hasHindsight)
    return `Today’s weights, carried back, would have earned ${gap} they account for; hindsight flatters that, since past winners weigh more today.`;
  if (size === '0.0') return 'It earned what they account for.';
  return `It earned ${gap} they account for, a gap ${alpha.isClear ? 'wider than chance usually gives' : 'that could be chance'}.`;
}

/** The whole fit, for a client. */
export function fitWords(fit: FactorFit, hasHindsight: boolean): string {
  const { loadings, explained } = fit;
  return `It ${marketPhrase(loadings[0])}${tiltsPhrase(loadings)}. The factors explain ${(explained * 100).toFixed(1)}% of its ups and downs. ${alphaSentence(fit, hasHindsight)}`;
}
