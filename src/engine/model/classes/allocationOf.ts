import { ASSET_CLASSES, shareIn, type AssetClass, type Classification } from './assetClass';

export interface ClassWeight {
  readonly assetClass: AssetClass;
  readonly weight: number;
  /** Largest first. What has no sub-class is not listed. */
  readonly subClasses: readonly { readonly name: string; readonly weight: number }[];
}

/** The classes that are held, in their fixed order. A balanced fund counts towards each class in it. */
export function allocationOf(
  holdings: readonly (Classification & { readonly weight: number })[],
): ClassWeight[] {
  return ASSET_CLASSES.flatMap((assetClass) => {
    const bySubClass = new Map<string, number>();
    let total = 0;
    for (const holding of holdings) {
      const weight = holding.weight * shareIn(holding, assetClass);
      total += weight;
      if (weight !== 0 && holding.subClass)
        bySubClass.set(holding.subClass, (bySubClass.get(holding.subClass) ?? 0) + weight);
    }
    const subClasses = [...bySubClass]
      .map(([name, weight]) => ({ name, weight }))
      .sort((a, b) => b.weight - a.weight);
    return total === 0 ? [] : { assetClass, weight: total, subClasses };
  });
}
