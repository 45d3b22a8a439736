import {
  FACTOR_FREQUENCIES,
  factorKey,
  parseFactorKey,
  type FactorColumn,
  type FactorFrequency,
} from './factorSeries';
import type { MarketData, Series } from '../data/market/marketData';

export type Factor = Exclude<FactorColumn, 'RF'>;

/** Factors of one region and frequency that a regression may be run on, whichever files they came in. */
export interface FactorSet {
  /** For the address. */
  readonly id: string;
  readonly label: string;
  readonly region: string;
  readonly frequency: FactorFrequency;
  readonly factors: readonly { readonly factor: Factor; readonly returns: Series }[];
  readonly bills: Series;
}

const THREE: readonly Factor[] = ['Mkt-RF', 'SMB', 'HML'];
const FIVE: readonly Factor[] = ['Mkt-RF', 'SMB5', 'HML', 'RMW', 'CMA'];

const MODELS: readonly (readonly [id: string, label: string, factors: readonly Factor[]])[] = [
  ['6', 'five factors and momentum', [...FIVE, 'Mom']],
  ['5', 'five factors', FIVE],
  ['4', 'three factors and momentum', [...THREE, 'Mom']],
  ['3', 'three factors', THREE],
  ['1', 'market alone', ['Mkt-RF']],
];

/** Every set that the data has whole: the US first, then the most factors, then daily before monthly. */
export function factorSets(stored: MarketData['factors']): FactorSet[] {
  const regions = new Set([...stored.keys()].flatMap((key) => parseFactorKey(key)?.region ?? []).sort());
  return [...new Set(['US', ...regions])].flatMap((region) =>
    MODELS.flatMap(([model, words, wanted]) =>
      FACTOR_FREQUENCIES.flatMap((frequency) => {
        const seriesOf = (column: FactorColumn): Series | undefined =>
          stored.get(factorKey({ region, frequency, column }));
        const factors = wanted.flatMap((factor) => {
          const returns = seriesOf(factor);
          return returns ? { factor, returns } : [];
        });
        const bills = seriesOf('RF');
        if (!bills || factors.length < wanted.length) return [];
        const id = `${region}-${model}-${frequency}`.toLowerCase().replaceAll(' ', '-');
        return { id, label: `${region}: ${words}, ${frequency}`, region, frequency, factors, bills };
      }),
    ),
  );
}
