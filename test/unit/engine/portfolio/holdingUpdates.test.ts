import { describe, expect, it } from 'vitest';
import { pendingUpdates, withUpdates } from '../../../../src/engine/portfolio/holdingUpdates';
import { marketWith, portfolioWith } from './portfolioCases';

describe('a fraction of a share that an action leaves', () => {
  const reverse = marketWith(
    { A: [4, 40] },
    { actions: [{ on: 1, symbol: 'A', type: 'split', ratio: 0.1 }] },
  );

  it('is paid in cash in a whole-share account, and takes its part of the cost', () => {
    const portfolio = portfolioWith(0, { A: { quantity: '25', lots: [{ quantity: '25', cost: '250' }] } });
    expect(withUpdates(portfolio, reverse)).toMatchObject({
      holdings: [{ quantity: '2', lots: [{ quantity: '2', cost: '200.00' }] }],
      cash: '20.00',
    });
    expect(pendingUpdates(portfolio, reverse)[0].description).toBe(
      'A split: 25 shares become 2, with $20.00 in cash for the fraction.',
    );
  });

  it('leaves only cash of less than one new share', () => {
    expect(withUpdates(portfolioWith(0, { A: 5 }), reverse)).toMatchObject({ holdings: [], cash: '20.00' });
  });

  it.each([
    ['trades fractions', portfolioWith(0, { A: 25 }, { rules: { fractional: true } }), '2.5'],
    ['holds one already', portfolioWith(0, { A: 25.5 }), '2.55'],
  ])('stays in an account that %s', (_, portfolio, quantity) => {
    expect(withUpdates(portfolio, reverse)).toMatchObject({ holdings: [{ quantity }], cash: '0.00' });
  });

  it('is paid at the new company’s price after a spin-off', () => {
    const market = marketWith(
      { A: [50, 40], B: [null, 40] },
      { actions: [{ on: 1, symbol: 'A', type: 'spin_off', otherSymbol: 'B', ratio: 0.25 }] },
    );
    expect(withUpdates(portfolioWith(0, { A: 10 }), market)).toMatchObject({
      holdings: [{ quantity: '10' }, { symbol: 'B', quantity: '2' }],
      cash: '20.00',
    });
  });
});
