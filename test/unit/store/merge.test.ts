import { expect, test } from 'vitest';
import { newPortfolio } from '../../../src/engine/portfolio/account/portfolio';
import { describeChanges } from '../../../src/store/describeChanges';
import { EMPTY_LIBRARY } from '../../../src/store/library';
import { rebase } from '../../../src/store/merge';

const base = newPortfolio('id', 'Jones', { holdings: [], cash: '10' }, 1);
const holdings = [{ symbol: 'SPY', kind: 'security', quantity: '3', lots: [] }];
const rules = (changed) => ({ rules: { ...base.rules, ...changed } });
const change = (mine) => ({ table: 'portfolios', id: 'id', before: base, after: { ...base, ...mine } });
const landed = (mine, theirs) =>
  rebase({ ...EMPTY_LIBRARY, portfolios: theirs ? [{ ...base, ...theirs }] : [] }, [change(mine)])[0]?.after;

test.each([
  [{ cash: '20' }, { name: 'Smith' }, { cash: '20', name: 'Smith' }],
  [{ cash: '20' }, { holdings }, { cash: '20', holdings }],
  [{ holdings, name: 'Smith' }, { cash: '20' }, { cash: '20', holdings, name: 'Smith' }],
  [rules({ buyOnly: true }), rules({ reserve: '5' }), rules({ buyOnly: true, reserve: '5' })],
])('edits of different fields are both kept: %j', (mine, theirs, both) => {
  expect(landed(mine, theirs)).toEqual({ ...base, ...both });
});

test.each([
  ['one field', { cash: '20' }, { cash: '30' }],
  ['the cash and a purchase', { cash: '20' }, { holdings, cash: '4' }],
  ['the cash and holdings of another day', { cash: '20' }, { holdings, asOf: 2 }],
  ['the cash and the day of the holdings', { cash: '20' }, { asOf: 2 }],
  [
    'the kind and the width of a band',
    rules({ band: { kind: 'points', width: 0 } }),
    rules({ band: { kind: 'relative', width: 0.2 } }),
  ],
])('edits of %s clash', (_, mine, theirs) => {
  expect(() => landed(mine, theirs)).toThrow('The portfolio “Jones” has been changed since');
});

test('an edit does not bring back a deleted record, and one that has landed lands as nothing', () => {
  expect(() => landed({ cash: '20' }, undefined)).toThrow('has been deleted since');
  expect(landed({ cash: '20' }, { cash: '20', name: 'Smith' })).toBeUndefined();
});

test.each([
  [
    { holdings: [{ symbol: 'SPY', quantity: '1200.5' }] },
    'Changed the holdings of the portfolio “Jones”: SPY 0 → 1,200.5',
  ],
  [{ name: 'Smith' }, 'Renamed the portfolio “Jones” to “Smith”'],
  [
    { cash: '1', ...rules({ reserve: '5' }) },
    'Changed the holdings and trade rules of the portfolio “Jones”: cash 10 → 1',
  ],
])('the history words %j', (mine, label) => {
  expect(describeChanges([change(mine)])).toBe(label);
});
