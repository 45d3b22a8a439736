import type { ModelHoldings } from '../../../engine/model/modelHoldings';

/** "60/40 model" for stocks and bonds, with cash as a third figure; otherwise by its holdings. */
export function suggestedName({ allocation, lines }: ModelHoldings): string {
  const classes = allocation.map(({ assetClass }) => assetClass).join();
  if (classes === 'stocks,bonds' || classes === 'stocks,bonds,cash')
    return `${allocation.map(({ weight }) => Math.round(weight * 100)).join('/')} model`;
  const names = lines.map(({ kind, symbol, name }) => (kind === 'security' ? symbol : name));
  return `${names.slice(0, 3).join(' + ')}${names.length > 3 ? ' and more' : ''} model`;
}
