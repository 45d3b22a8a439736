import { ASSET_CLASS_LABELS, ASSET_CLASSES, type AssetClass } from '../model/classes/assetClass';
import type { Shock } from '../scenario/scenario';
import { listText } from '../text/lists';
import { percentText } from '../text/numbers';

export function shockedClass(target: Shock['target']): AssetClass | undefined {
  return ASSET_CLASSES.find((name) => target.kind === 'class' && name === target.name);
}

export function shockSubject(target: Shock['target']): string {
  if (target.kind === 'market') return 'The market';
  const assetClass = shockedClass(target);
  if (assetClass === 'other') return 'Other holdings';
  return assetClass ? ASSET_CLASS_LABELS[assetClass] : target.name;
}

/** Follows "Suppose": "the market falls 20% and bonds rise 3%". */
export function shocksText(shocks: readonly Shock[]): string {
  return listText(
    shocks.map(({ target, change }) => {
      const subject = shockSubject(target);
      const isName = target.kind !== 'market' && target.kind !== 'class';
      const isPlural = target.kind === 'class' && target.name !== 'cash';
      return `${isName ? subject : subject.toLowerCase()} ${change < 0 ? 'fall' : 'rise'}${isPlural ? '' : 's'} ${percentText(Math.abs(change))}`;
    }),
  );
}
