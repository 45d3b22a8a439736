import type { Calendar } from '../calendar/Calendar';
import { isoDate } from '../calendar/day';
import { factorKey, parseFactorKey, type FactorFrequency } from './factorSeries';
import type { MarketData, Series } from '../data/market/marketData';
import { InputError } from '../InputError';
import { counted, percentText } from '../text/numbers';
import { factorFit, FREQUENCIES, type FactorFit, type Loading } from './factorFit';
import { factorSets, type FactorSet } from './factorSets';
import { alphaWords, FACTOR_WORDS, fitWords, loadingWords } from './factorWords';
import { observationsOf } from './observationsOf';

/** An index, a model, or one side of an account. */
export interface FactorSubject {
  readonly name: string;
  /** Total return, in dollars. */
  readonly levels: Series;
  /** The share of it that is neither stocks nor cash. */
  readonly notStocks: number;
  /** The levels are of today's weights, carried back. */
  readonly hasHindsight?: boolean;
}

export interface ExplainedFit extends FactorFit {
  readonly name: string;
  readonly words: string;
  readonly alphaWords: string;
  readonly loadings: readonly (Loading & Readonly<Record<'name' | 'definition' | 'words', string>>)[];
}

export interface FactorReport {
  /** Empty if the data has no factors to regress on. */
  readonly sets: readonly Pick<FactorSet, 'id' | 'label'>[];
  readonly chosen?: { readonly id: string; readonly region: string; readonly frequency: FactorFrequency };
  /** One for each subject, or none. */
  readonly fits: readonly ExplainedFit[];
  /** Why there are none, though there are factor returns. */
  readonly fault?: string;
  readonly notes: readonly string[];
}

/** Below this the factors say little about what is held. */
const POOR_FIT = 0.7;
const MUCH = 0.05;

/** The first set that covers nearly as much of the levels as any of its region does. */
function usualSet(sets: readonly FactorSet[], levels: Series, calendar: Calendar): FactorSet {
  const own = sets.filter(({ region }) => region === sets[0].region);
  const years = own.map((set) => {
    const { perYear, fewest } = FREQUENCIES[set.frequency];
    const count = observationsOf(levels, set, calendar).length;
    return count < fewest ? 0 : count / perYear;
  });
  return own[years.findIndex((covered) => covered >= 0.8 * Math.max(...years))];
}

function explained({ name, hasHindsight = false }: FactorSubject, fit: FactorFit): ExplainedFit {
  const loadings = fit.loadings.map((loading) => {
    const { name: factorName, definition } = FACTOR_WORDS[loading.factor];
    return { ...loading, name: factorName, definition, words: loadingWords(loading) };
  });
  return {
    ...fit,
    name,
    loadings,
    words: fitWords(fit, hasHindsight),
    alphaWords: alphaWords(fit, hasHindsight),
  };
}

function periodNotes({ days }: Series, { frequency }: FactorSet, { period, skipped }: FactorFit): string[] {
  const slack = frequency === 'daily' ? 5 : 31;
  const [first, last] = [days[0], days[days.length - 1]];
  return [
    period.from - first > slack &&
      `The factors do not go back to ${isoDate(first)}, so the returns before ${isoDate(period.from)} are left out.`,
    last - period.to > slack &&
      `The factors do not reach ${isoDate(last)}, so the returns after ${isoDate(period.to)} are left out.`,
    skipped > 0 &&
      `Left out, with no return on one side or the other: ${counted(skipped, FREQUENCIES[frequency].unit)}.`,
  ].filter((note) => note !== false);
}

/** Momentum comes in a file of its own, which may not be the partner of the others. */
function strayMomentum(stored: MarketData['factors']): string[] {
  return [...stored.keys()].flatMap((key) => {
    const series = parseFactorKey(key);
    return series?.column === 'Mom' && !stored.has(factorKey({ ...series, column: 'Mkt-RF' }))
      ? `The ${series.frequency} ${series.region} momentum factor can be used only with the ${series.frequency} file of three or five ${series.region} factors.`
      : [];
  });
}

function fitNotes(
  subjects: readonly FactorSubject[],
  fits: readonly FactorFit[],
  { region }: FactorSet,
): string[] {
  const notStocks = subjects.flatMap(({ name, notStocks: share }) =>
    share < MUCH ? [] : `${percentText(share, 2)}${subjects.length > 1 ? ` (${name.toLowerCase()})` : ''}`,
  );
  return [
    notStocks.length > 0 &&
      `Bonds and other holdings that are not stocks make up ${notStocks.join(' and ')}. No factor here stands for them, so what they earn above Treasury bills shows as alpha.`,
    fits.some((fit) => fit.explained < POOR_FIT) &&
      `The fit is weak, so read alpha with care: much of it may come from what these ${region} stock factors do not cover, such as a few large holdings, one sector or other markets.`,
  ].filter((note) => note !== false);
}

/** Each subject on the same set of factors: the one named, if the data has it. */
export function factorReport(
  stored: MarketData['factors'],
  subjects: readonly FactorSubject[],
  calendar: Calendar,
  wanted?: string,
): FactorReport {
  const all = factorSets(stored);
  const strays = strayMomentum(stored);
  if (all.length === 0) return { sets: [], fits: [], notes: strays };
  const { levels } = subjects[0];
  const set = all.find(({ id }) => id === wanted) ?? usualSet(all, levels, calendar);
  const choice = {
    sets: all.map(({ id, label }) => ({ id, label })),
    chosen: { id: set.id, region: set.region, frequency: set.frequency },
  };
  try {
    const fits = subjects.map((subject) => explained(subject, factorFit(subject.levels, set, calendar)));
    return {
      ...choice,
      fits,
      notes: [...periodNotes(levels, set, fits[0]), ...fitNotes(subjects, fits, set), ...strays],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...choice, fits: [], fault: error.message, notes: strays };
  }
}
