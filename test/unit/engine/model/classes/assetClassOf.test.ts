import { expect, test } from 'vitest';
import { allocationOf } from '../../../../../src/engine/model/classes/allocationOf';
import { classText } from '../../../../../src/engine/model/classes/assetClass';
import { assetClassOf, expenseRatioOf } from '../../../../../src/engine/model/classes/assetClassOf';
import { marketOf } from '../../../support/smallModel';

test.each([
  [{ symbol: 'BND' }, 'Bonds: US', 'list'],
  [{ symbol: 'BND', assetClass: 'Equities' }, 'Bonds: US', 'list'],
  [{ symbol: '$CASH' }, 'Cash', 'kind'],
  [{ symbol: '912797GK7', kind: 'bond' }, 'Bonds', 'kind'],
  [{ symbol: 'X1', name: 'US TREASURY BILL 0% 06/27/26' }, 'Bonds', 'name'],
  [{ symbol: 'X2', name: 'Acme Treasury Money Market Fund' }, 'Cash', 'name'],
  [{ symbol: 'X3', name: 'Acme Gold Miners ETF' }, 'Stocks', 'name'],
  [{ symbol: 'X4', name: 'Acme Physical Gold ETF' }, 'Other', 'name'],
  [{ symbol: 'X5', name: 'Royal Gold Inc' }, 'Stocks', 'kind'],
  [{ symbol: 'X6', name: 'Acme Free Cash Flow 100 ETF' }, 'Stocks', 'assumed'],
  [{ symbol: 'X7', name: 'Acme Muni Bond ETF', assetClass: 'Equity' }, 'Bonds', 'name'],
  [{ symbol: 'X8', assetClass: 'Fixed Income' }, 'Bonds', 'stated'],
  [{ symbol: 'X9', name: 'Acme High Yield Dividend Fund' }, 'Stocks', 'name'],
  [{ symbol: 'ABCXX' }, 'Cash', 'name'],
])('%j is %s, by %s', (holding, text, source) => {
  const found = assetClassOf(undefined, holding);
  expect([classText(found), found.source]).toEqual([text, source]);
});

const market = marketOf({
  closes: { VTI: [1], BND: [1], TIP: [1] },
  securities: { VTI: { assetClass: 'Other: Legacy' }, TIP: { name: 'Tiptree Inc', sector: 'Financials' } },
  facts: [{ symbol: 'VTI', expense_ratio: 0.002 }],
});

test('the user’s own class and expense ratio come before the built-in list', () => {
  expect(classText(assetClassOf(market, { symbol: 'VTI' }))).toBe('Other: Legacy');
  expect(['VTI', 'BND'].map((symbol) => expenseRatioOf(market, { symbol }))).toEqual([0.002, 0.0003]);
});

test('a company with a fund’s ticker is not that fund', () => {
  expect(assetClassOf(market, { symbol: 'TIP' }).assetClass).toBe('stocks');
  expect(expenseRatioOf(market, { symbol: 'TIP' })).toBeUndefined();
});

test('a balanced fund counts towards each class in it', () => {
  const holdings = ['VBIAX', 'BND'].map((symbol) => ({
    ...assetClassOf(undefined, { symbol }),
    weight: 0.5,
  }));
  expect(allocationOf(holdings).map(({ assetClass, weight }) => [assetClass, weight])).toEqual([
    ['stocks', 0.3],
    ['bonds', 0.7],
  ]);
});
