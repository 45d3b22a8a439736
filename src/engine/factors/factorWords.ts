import { listText } from '../text/lists';
import { percentText } from '../text/numbers';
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
  if (!isClear || Math.abs(value) < SLIGHT) return 'has hardly moved with the stock market';
  if (value < 0) return `has moved against the stock market, ${percentText(-value, 2)} as much`;
  if (Math.abs(value - 1) < SLIGHT) return 'has moved about as much as the stock market';
  return `has moved ${Math.round(Math.abs(value - 1) * 100)}% ${value > 1 ? 'more' : 'less'} than the stock market`;
}

/** What one loading says, in a few words. */
export function loadingWords(loading: Loading): string {
  const size = Math.abs(loading.value);
  if (loading.factor === 'Mkt-RF')
    return `Tends to ${loading.value < 0 ? 'rise' : 'fall'} ${(size * 10).toFixed(1)}% when stocks fall 10%`;
  const leaning = leaningOf(loading);
  if (!leaning) return loading.isClear ? 'Next to no tilt' : 'No clear tilt';
  return `${size >= STRONG ? 'Strong tilt' : size >= CLEAR ? 'Tilt' : 'Slight tilt'} to ${leaning}`;
}

/** The whole fit, for a client. */
export function fitWords({ loadings, alpha, explained }: FactorFit): string {
  const tilts = loadings
    .toSorted((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .flatMap((loading) => leaningOf(loading) ?? [])
    .slice(0, 3);
  const leaning =
    tilts.length > 0
      ? `, and leaned to ${listText(tilts)}`
      : loadings.length > 1
        ? ', with no clear tilt'
        : '';
  const size = `${(Math.abs(alpha.value) * 100).toFixed(1)}% a year`;
  const left =
    size === '0.0% a year'
      ? 'It earned what they account for.'
      : `It earned ${size} ${alpha.value > 0 ? 'more' : 'less'} than they account for, ${alpha.isClear ? 'a gap wider than chance usually gives' : 'a gap that could be chance'}.`;
  return `It ${marketPhrase(loadings[0])}${leaning}. The factors explain ${(explained * 100).toFixed(1)}% of its ups and downs. ${left}`;
}
