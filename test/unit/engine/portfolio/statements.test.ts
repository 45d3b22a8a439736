import { describe, expect, it } from 'vitest';
import { accountOf } from '../../../../src/engine/portfolio/account/accountOf';
import { fixedWeightsOf } from '../../../../src/engine/portfolio/target/fixedWeightsOf';

const share = (symbol, figures) => ({ symbol, kind: 'security', ...figures });

describe('an account from a statement', () => {
  it('gathers the lots of one security, however it is spelt, and prices it at value ÷ quantity', () => {
    const { account } = accountOf(
      [
        share('BRK.B', { quantity: '2', value: '800', price: '1', cost: '500', acquired: 100 }),
        share('BRK/B', { quantity: '1', value: '400' }),
        { symbol: '$CASH', kind: 'cash', value: '10.10' },
        { symbol: '$CASH', kind: 'cash', quantity: '0.20' },
        share('GONE', { quantity: '0', value: '0' }),
      ],
      200,
    );
    expect(account).toEqual({
      cash: '10.30',
      holdings: [
        {
          symbol: 'BRK.B',
          kind: 'security',
          quantity: '3',
          price: '400',
          pricedOn: 200,
          lots: [{ quantity: '2', cost: '500.00', acquired: 100 }],
        },
      ],
    });
  });

  it('does not value a bond or an option from its quoted price', () => {
    const { account } = accountOf([{ symbol: 'BILL', kind: 'bond', quantity: '10000', price: '99.5' }], 0);
    expect(account.holdings).toEqual([{ symbol: 'BILL', kind: 'bond', quantity: '10000', lots: [] }]);
  });

  it('does not read another currency as dollars', () => {
    const { account, notes } = accountOf(
      [
        share('X', { quantity: '5', value: '900', currency: 'JPY' }),
        { symbol: '$CASH', kind: 'cash', value: '70', currency: 'EUR' },
      ],
      0,
    );
    expect(account).toEqual({
      cash: '0.00',
      holdings: [{ symbol: 'X', kind: 'security', quantity: '5', lots: [] }],
    });
    expect(notes).toEqual(['Values that are not in USD are left out: X (JPY) and cash (EUR).']);
  });

  it('refuses a holding with no quantity', () => {
    expect(() => accountOf([share('A', { weight: 1 })], 0)).toThrow('no quantity for A');
  });
});

describe('a target from a statement', () => {
  const targetOf = (...weights) => fixedWeightsOf(weights.map((weight, i) => share(`S${i}`, { weight })));
  const weightsOf = (...weights) => targetOf(...weights).weights.map(({ weight }) => weight);

  it('keeps what is left in cash, and says so', () => {
    expect(weightsOf(0.5, 0.3)).toEqual([0.5, 0.3]);
    expect(targetOf(0.5, 0.3).notes).toEqual([
      "The target's weights sum to 80%. The other 20% is kept in cash.",
    ]);
  });

  it('reads percentages, and scales away rounding', () => {
    expect(weightsOf(60, 40)).toEqual([0.6, 0.4]);
    expect(weightsOf(0.501, 0.501)).toEqual([0.5, 0.5]);
  });

  it('weighs a bare list equally', () => expect(weightsOf(undefined, undefined)).toEqual([0.5, 0.5]));

  it.each([
    [[0.7, 0.5], 'sum to 120%'],
    [[1.2, -0.2], 'S1 a negative weight'],
    [[0.5, undefined], 'no weight for S1'],
    [[0.02, 0.01], 'only 3%'],
  ])('refuses %j', (weights, why) => expect(() => targetOf(...weights)).toThrow(why));

  it('refuses two prices for one security', () => {
    const lines = [share('A', { weight: 0.5, price: '1' }), share('a', { weight: 0.5, price: '2' })];
    expect(() => fixedWeightsOf(lines)).toThrow('two prices');
  });
});
