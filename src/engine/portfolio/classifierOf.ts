import type { Market } from '../data/market/market';
import { assetClassOf, type Classified } from '../model/classes/assetClassOf';
import type { Portfolio } from './account/portfolio';
import { earlierHoldings } from './edits';
import { fixedWeightsIn, type Target } from './target/target';

export type Classifier = (symbol: string) => Classified;

/** The asset class of anything that an account holds or wants. The advisor's choice for this account comes first. */
export function classifierOf(portfolio: Portfolio, target: Target, market: Market | undefined): Classifier {
  const lines = [...fixedWeightsIn(target), ...earlierHoldings(portfolio).flat(), ...portfolio.holdings];
  const known = new Map(lines.map((line) => [line.symbol, line]));
  const found = new Map<string, Classified>(
    portfolio.assetClasses?.map(({ symbol, assetClass }) => [symbol, { assetClass, source: 'stated' }]),
  );
  return (symbol) => {
    const classified = found.get(symbol) ?? assetClassOf(market, known.get(symbol) ?? { symbol });
    found.set(symbol, classified);
    return classified;
  };
}
