import type { Portfolio } from '../account/portfolio';

interface Index {
  readonly id: string;
  readonly advisoryFee?: number;
}

interface Records<T extends Index> {
  readonly indices: readonly T[];
  readonly scenarios: readonly { readonly id: string; readonly indexId: string }[];
}

/** The indices and models in a portfolio's target that still exist, the largest share first. */
export function followedIndices<T extends Index>(
  { indices, scenarios }: Records<T>,
  { target }: Pick<Portfolio, 'target'>,
): { index: T; scenarioId?: string }[] {
  return target
    .toSorted((a, b) => b.share - a.share)
    .flatMap((part) => {
      if (part.kind === 'weights') return [];
      const scenario = scenarios.find(({ id }) => part.kind === 'scenario' && id === part.scenarioId);
      const index = indices.find(
        ({ id }) => id === (part.kind === 'index' ? part.indexId : scenario?.indexId),
      );
      return index ? { index, scenarioId: scenario?.id } : [];
    });
}

/** The account's own advisory fee, or else the one saved with its model. */
export function advisoryFeeOf(records: Records<Index>, portfolio: Portfolio): number | undefined {
  return (
    portfolio.meeting?.advisoryFee ??
    followedIndices(records, portfolio).at(0)?.index.advisoryFee ??
    (portfolio.backtest?.advisoryFee || undefined)
  );
}
