import { expect, test } from 'vitest';
import { parseDay } from '../../../../src/engine/calendar/day';
import { withoutLapsed } from '../../../../src/engine/portfolio/account/lapsed';
import { retyped } from '../../../../src/engine/portfolio/edits';

const TODAY = parseDay('2024-06-03');
const bill = (quantity, value, due = '2024-05-30') => ({
  symbol: `US T-BILL MTD ${due}`,
  kind: 'bond',
  quantity,
  value,
  lots: [],
});
const option = (symbol) => ({ symbol, kind: 'option', quantity: '2', value: '340', lots: [] });

test.each([
  ['a bill counted in dollars pays its face value', bill('5000', '4987.65'), '5010.00'],
  ['one counted in thousands does too', bill('5', '4987.65'), '5010.00'],
  ['one far from par pays its last value', bill('5000', '1200'), '1210.00'],
  ['an option pays nothing', option('ACME  240517C00150000'), '10.00'],
  ['however its code is written', option('ACME 05/17/2024 150.00 C'), '10.00'],
])('%s', (_, holding, cash) => {
  expect(withoutLapsed({ holdings: [holding], cash: '10' }, TODAY)).toEqual({ holdings: [], cash });
});

test('what ends today or later stays', () => {
  const account = { holdings: [bill('5', '4990', '2024-06-03'), option('-ACME240621P90')], cash: '10.00' };
  expect(withoutLapsed(account, TODAY)).toEqual(account);
});

test('an undated price stays undated until it is typed over', () => {
  const held = { symbol: 'A', kind: 'security', quantity: '1', price: '5', pricedOn: TODAY, lots: [] };
  const before = { holdings: [{ ...held, undated: true }], cash: '0' };
  const undatedAt = (price) =>
    retyped(before, { holdings: [{ ...held, price }], cash: '0' }).holdings[0].undated;
  expect(['5', '6'].map(undatedAt)).toEqual([true, undefined]);
});
