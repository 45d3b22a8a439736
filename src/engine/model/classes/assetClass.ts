export const ASSET_CLASSES = ['stocks', 'bonds', 'cash', 'other'] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

export const ASSET_CLASS_LABELS: Readonly<Record<AssetClass, string>> = {
  stocks: 'Stocks',
  bonds: 'Bonds',
  cash: 'Cash',
  other: 'Other',
};

export interface Classification {
  readonly assetClass: AssetClass;
  /** Such as "Municipal": from the built-in list, or the user's own. */
  readonly subClass?: string;
  /** For a balanced fund, the share of each class in it. */
  readonly split?: Readonly<Partial<Record<AssetClass, number>>>;
}

/** The share of a holding that counts towards a class. */
export function shareIn({ assetClass, split }: Classification, wanted: AssetClass): number {
  return split ? (split[wanted] ?? 0) : Number(assetClass === wanted);
}

/** As it is stored in a security's `assetClass`: "Bonds: Municipal". */
export function classText({ assetClass, subClass }: Classification): string {
  return subClass ? `${ASSET_CLASS_LABELS[assetClass]}: ${subClass}` : ASSET_CLASS_LABELS[assetClass];
}
