import { describe, expect, it } from 'vitest';
import { withoutLastRebalance } from '../../../../../src/engine/portfolio/edits';
import { appliedLists } from '../../../../../src/engine/portfolio/household/appliedLists';
import { householdFigures } from '../../../../../src/engine/portfolio/household/householdFigures';
import { TODAY } from '../trading/accountCases';
import { limitedAccount, separateHousehold, sharingHousehold } from '../trading/seededAccounts';

const tradesOf = (members) =>
  householdFigures(members).lists.flatMap(({ list }) => list.refusal ?? list.trades);
const changed = (members, change) => members.map(([portfolio, target]) => [change(portfolio), target]);
const withoutRecord = (portfolio) => ({
  ...portfolio,
  history: portfolio.history.map((entry) => ({ ...entry, standing: undefined })),
});

function applied(members) {
  const after = appliedLists(members);
  return changed(members, (one) => after.find(({ id }) => id === one.id) ?? one);
}

describe('a second rebalance is empty', () => {
  it.each([
    ['an account with a limit on names', limitedAccount, 40],
    ['a household with one target', sharingHousehold, 15],
    ['a household with one budget', separateHousehold, 10],
  ])('for %s, even with no record of the first', (_, make, count) => {
    const households = Array.from({ length: count }, (_, seed) => make(seed)).filter((members) =>
      householdFigures(members).lists.every(({ list }) => !list.refusal),
    );
    expect(households.length).toBeGreaterThan(0.8 * count);
    for (const members of households) expect(tradesOf(changed(applied(members), withoutRecord))).toEqual([]);
  });

  it.each([
    ['an account', limitedAccount(401)],
    ['a household', sharingHousehold(218)],
  ])('for %s where two lists can do what one cannot', (_, members) => {
    const after = applied(members);
    expect(tradesOf(changed(after, withoutRecord))).not.toEqual([]);
    expect(tradesOf(after)).toEqual([]);
    expect(tradesOf(changed(after, (one) => JSON.parse(JSON.stringify(one))))).toEqual([]);
  });
});

describe('an account that has just been rebalanced trades again', () => {
  const members = limitedAccount(401);
  const [[portfolio, target]] = applied(members);

  it.each([
    ['with more cash', { cash: '5000' }, {}],
    ['under other rules', { rules: { ...portfolio.rules, maxNames: 2 } }, {}],
    ['at other prices', { priceOverrides: [{ symbol: 'A2', price: '400' }] }, {}],
    ['on a later day', {}, { today: TODAY + 1 }],
  ])('%s', (_, own, other) => {
    expect(
      tradesOf([
        [
          { ...portfolio, ...own },
          { ...target, ...other },
        ],
      ]),
    ).not.toEqual([]);
  });

  it('once that is undone', () => {
    expect(tradesOf([[withoutLastRebalance(portfolio), target]])).toEqual(tradesOf(members));
  });
});
