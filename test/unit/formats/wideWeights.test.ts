import { expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { read } from './read';

const weightsIn = async (...args: Parameters<typeof read>) =>
  (await read(...args)).data.fundHoldings.map(
    ({ day, fund, symbol, weight }) => `${isoDate(day)} ${fund} ${symbol} ${weight}`,
  );

const PLAIN = 'Date,AAA,BBB,CASH\n2024-01-16,60,39.5,0.5\n2024-01-17,99,0,1\n';

it.each([
  ['ACMF.csv', ',AAA,BBB,CASH,SUM\n01/16/2024,60,39.5,0.5,100\n01/17/2024,99,0.0,1,100\n'],
  ['ACMF weights.csv', 'Date,AAA,BBB,CASH\n2024-01-16,0.6,0.395,0.005\n2024-01-17,0.99,,0.01\n'],
  ['holdings/ACMF.csv', PLAIN],
])('reads weights side by side in %s', async (name, file) => {
  expect(await weightsIn({ [name]: file })).toEqual([
    '2024-01-16 ACMF AAA 0.6',
    '2024-01-16 ACMF BBB 0.395',
    '2024-01-16 ACMF $CASH 0.005',
    '2024-01-17 ACMF AAA 0.99',
    '2024-01-17 ACMF $CASH 0.01',
  ]);
});

it('takes a few figures that happen to sum to 100 for closes, unless told otherwise', async () => {
  const file = { 'data.csv': PLAIN.replace(',0,', ',0.1,') };
  expect((await read(file)).data.prices.size).toBe(3);
  expect(await weightsIn(file, { defaults: { kind: 'holdings' } })).toHaveLength(6);
});
