import type { IndexRun } from '../index/calculation/indexRun';
import { ledgerOf, type LedgerFilter, type LedgerLine } from '../index/results/ledgerOf';
import { isModelRun } from './modelRun';

/** A run's ledger. In a model's, the only change of shares is the reinvestment of a dividend, and a review is a rebalance. */
export function ledgerLines(run: IndexRun, filter: LedgerFilter = {}): LedgerLine[] {
  const lines = ledgerOf(run, filter);
  if (!isModelRun(run)) return lines;
  return lines.flatMap((line): LedgerLine[] => {
    if (line.event !== 'share_change')
      return [
        {
          ...line,
          description: line.description.replace(/\bmember/, 'holding').replace('the review', 'rebalancing'),
        },
      ];
    const reinvested = {
      event: 'reinvestment',
      treatment: 'reinvest',
      description: 'Its dividend buys more of it',
    } as const;
    return filter.dividends === false ? [] : [{ ...line, ...reinvested }];
  });
}
