import type { Proposal } from '../portfolio/proposal';
import { shortList } from '../text/lists';
import { sumBy } from './linesOf';
import { bothSides, type BothSides, type Costs, type StoryLine } from './story';

/** What each side costs a year on the same amount, and what the move costs once. */
export function costsOf(
  accounts: readonly Proposal[],
  lines: readonly StoryLine[],
  amount: number,
  fees: BothSides<number>,
): Costs {
  const unknown = lines.filter(({ fund }) => fund && fund.expenseRatio === undefined);
  const yearly = bothSides((side) => {
    const advisoryFee = fees[side];
    const expenses = sumBy(
      lines,
      ({ weight, fund }) => Math.max(0, weight[side]) * (fund?.expenseRatio ?? 0),
    );
    return {
      advisoryFee: amount * advisoryFee,
      fundExpenses: amount * expenses,
      total: amount * (advisoryFee + expenses),
      share: advisoryFee + expenses,
      unknown: amount * sumBy(unknown, ({ weight }) => weight[side]),
    };
  });
  const sells = ({ trades }: Proposal): boolean => trades.some(({ quantity }) => Number(quantity) < 0);
  const untaxed = accounts.filter((account) => sells(account) && !account.gains && !account.deferred);
  const known = untaxed.length === 0 || accounts.some(({ gains }) => gains);
  const tax = known ? sumBy(accounts, ({ gains }) => Number(gains?.tax ?? 0)) : undefined;
  const least = sumBy(accounts, ({ gains }) => Number(gains?.taxIfLong ?? gains?.tax ?? 0));
  const tradingFees = sumBy(accounts, ({ cashFlow }) => Number(cashFlow.fees));
  const ofMoving = tradingFees + Math.max(0, tax ?? 0);
  const saving = unknown.length === 0 ? yearly.now.total - yearly.proposed.total : undefined;
  const notes = [
    unknown.length > 0 &&
      `The expenses of ${shortList(unknown.map(({ symbol }) => symbol))} are not known, and are left out.`,
    untaxed.length > 0 &&
      `The tax on the sales${accounts.length > 1 ? ` in ${shortList(untaxed.map(({ name }) => name))}` : ''} cannot be estimated, as their purchase prices are not known.`,
  ];
  return {
    yearly,
    tradingFees,
    tax,
    taxIfLong: tax !== undefined && Math.abs(least - tax) >= 0.5 ? least : undefined,
    incomplete:
      untaxed.length > 0 ||
      accounts.some(
        ({ deferred, trades }) =>
          !deferred && trades.some(({ quantity, netGain }) => Number(quantity) < 0 && netGain === undefined),
      ),
    gain: known
      ? sumBy(accounts, ({ gains, deferred }) => (deferred ? 0 : Number(gains?.net ?? 0)))
      : undefined,
    ofMoving,
    saving,
    paysBackIn: saving && saving > 0 && ofMoving > 0 && untaxed.length === 0 ? ofMoving / saving : undefined,
    notes: notes.filter((note) => note !== false),
  };
}
