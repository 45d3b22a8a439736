import { firstReturnRow } from '../../data/market/dailyReturns';
import { overWindow } from './measureReader';
import { returnTotals, type AddRow } from './returnTotals';

const addRow: AddRow = (growth, previous, prices) => {
  for (let id = 0; id < previous.length; id++) if (previous[id] > 0) growth[id] *= prices[id] / previous[id];
};

/** The return over the whole window; NaN for a security listed for less. */
export const readMomentum = overWindow(
  (market, { start, firstRow, lastRow }, { returns = 'total', skip }) => {
    const totalling = { key: `growth ${returns}`, count: 1, compounds: true, returns, addRow };
    let growth: Float64Array | undefined;
    return (security) => {
      if (firstReturnRow(market, security) > firstRow || (skip && security.firstClose > start)) return NaN;
      growth ??= returnTotals(market, totalling, firstRow, lastRow);
      return growth[security.id] - 1;
    };
  },
);
