import { yearsBetween } from '../analytics/annualise';
import { notesOn } from '../text/notesOn';
import { assetClassOf, isFund } from './classes/assetClassOf';
import type { ModelRun } from './modelRun';
import { statedWeights } from './statedWeights';

/** In plain sentences, what a model's results take for granted, beyond its own notes. */
export function modelAssumptions(run: ModelRun): string[] {
  const { source, sleeves } = run.model;
  const own = sleeves.flatMap(({ symbol, run: inner }) => (inner ? [] : (source.bySymbol.get(symbol) ?? [])));
  const isLong = yearsBetween(run.days[0], run.days[run.days.length - 1]) > 1;
  // Most companies that pay nothing have no dividend to list, but nearly every stock or bond fund pays.
  const silent = own.filter((security) => {
    const { assetClass, source: told } = assetClassOf(source, security);
    const paysOut = security.priceBasis === 'total_return' || security.events.some(({ cash }) => cash > 0);
    return isLong && !paysOut && assetClass !== 'other' && (told === 'assumed' || isFund(source, security));
  });
  const assumed = [...statedWeights(run).keys()].filter(
    (symbol) => assetClassOf(source, { symbol }).source === 'assumed',
  );
  return notesOn([
    [
      'The data lists no dividends, so any that were paid are missing from the return of',
      silent.map(({ symbol }) => symbol),
    ],
    ['Counted as stocks, as nothing says what they are', assumed],
  ]);
}
