import type { Portfolio } from '../account/portfolio';
import { attempt } from '../attempt';
import { pricedPortfolioOf } from '../pricedPortfolioOf';
import { tradeDayOf } from '../trading/tradeRequestOf';
import type { Member } from './listsInTurn';

/** The same text for the same values, in whatever order a store gives their fields back. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    part?.constructor === Object
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** Two 32-bit multiplicative hashes. */
function digestOf(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(i), 0x85ebca6b);
  }
  return [a, b].map((half) => (half >>> 0).toString(36)).join('-');
}

/** A digest of what a client's lists depend on: the accounts, their rules and targets, the prices and the day. */
function standingOf(members: readonly Member[]): string {
  const inputsOf = ([portfolio, target]: Member): unknown => {
    const { id, holdings, cash, rules, realised, accountType, sharesTarget, history } = portfolio;
    const priced = pricedPortfolioOf(portfolio, target);
    const market = [tradeDayOf(priced), [...priced.weights], [...priced.prices]];
    return [id, holdings, cash, rules, realised, accountType, sharesTarget, history.length, market];
  };
  return digestOf(canonical(members.map((member) => attempt(() => inputsOf(member), String))));
}

/** The accounts that a rebalance changed, each with a record of where it left the client. */
export function withStanding(before: readonly Member[], after: readonly Portfolio[]): Portfolio[] {
  const standing = standingOf(before.map(([, target], i) => [after[i], target]));
  return after
    .filter((portfolio, i) => portfolio !== before[i][0])
    .map(({ history, ...rest }) => ({
      ...rest,
      history: history.with(-1, { ...history[history.length - 1], standing }),
    }));
}

/**
 * Marks accounts that stand just where their last rebalance left them, which then have nothing to trade. Two lists
 * in a row can do what no one list may, such as to sell and buy one security, so netting alone cannot promise that.
 */
export function markedIfRebalanced(members: readonly Member[]): readonly Member[] {
  const recorded = members.flatMap(([{ history }, { today = -Infinity }]) => {
    const last = history.at(-1);
    return last?.standing !== undefined && last.day >= today ? last.standing : [];
  });
  if (recorded.length === 0 || !recorded.includes(standingOf(members))) return members;
  return members.map(([portfolio, target]) => [portfolio, { ...target, rebalanced: true }]);
}
