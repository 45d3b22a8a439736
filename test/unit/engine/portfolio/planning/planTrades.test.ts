import { describe, expect, it } from 'vitest';
import { planTrades } from '../../../../../src/engine/portfolio/planning/planTrades';
import { tradeNotes } from '../../../../../src/engine/portfolio/planning/tradeNotes';
import { requestAfter } from '../../../../../src/engine/portfolio/planning/tradeRequest';
import { DAY, requestOf, sharesTraded } from './tradeCases';

const cashAfter = (request) => requestAfter(request, planTrades(request)).account.cash;

describe('whole shares', () => {
  it('spend exactly all the cash', () => {
    expect(sharesTraded(requestOf(1000, [['A', 100, 1]]))).toEqual({ A: 10 });
    expect(sharesTraded(requestOf('0.30', [['A', '0.10', 1]]))).toEqual({ A: 3 });
  });

  it('leave room for a fee per share', () => {
    const request = requestOf(286, [['A', 1, 1]], { fees: { perShare: '0.0035' } });
    expect(planTrades(request)).toEqual([
      { symbol: 'A', quantity: '285', price: '1', amount: '285.00', fee: '1.00' },
    ]);
    expect(cashAfter(request)).toBe('0.00');
  });

  it('are not chosen greedily', () => {
    // The nearest to a whole share is A, but B and C together close $60 of the gaps against its $40.
    expect(
      sharesTraded(
        requestOf(100, [
          ['A', 60, 0.4],
          ['B', 50, 0.3],
          ['C', 50, 0.3],
        ]),
      ),
    ).toEqual({ B: 1, C: 1 });
  });

  it('gain no extra share from rounding a sub-cent price', () => {
    // 27,028 shares would cost $100.0036, which also rounds to $100.00.
    expect(sharesTraded(requestOf(100, [['A', '0.0037', 1]]))).toEqual({ A: 27027 });
  });

  it('do not overspend where each amount rounds up', () => {
    const request = requestOf(100, [
      ['A', '50.005', 0.5],
      ['B', '49.995', 0.5],
    ]);
    expect(planTrades(request)).toHaveLength(1);
  });

  it('keep a fraction that is held, unless the whole position goes', () => {
    const rows = [
      ['A', 10, 1, '10.5'],
      ['B', 20, 0, '2.25'],
    ];
    expect(sharesTraded(requestOf(0, rows))).toEqual({ A: 4, B: -2.25 });
  });

  it('do not swap one equally good choice for another', () => {
    expect(
      sharesTraded(
        requestOf(0, [
          ['A', 100, 0.5, 1],
          ['B', 100, 0.5, 2],
        ]),
      ),
    ).toEqual({});
    expect(
      sharesTraded(
        requestOf(0, [
          ['A', 100, 0.5, 2],
          ['B', 100, 0.5, 1],
        ]),
      ),
    ).toEqual({});
  });
});

describe('fractional shares', () => {
  it('meet the target to six decimals', () => {
    const request = requestOf(
      1000,
      [
        ['A', 300, 0.6],
        ['B', 7, 0.4],
      ],
      { fractional: true },
    );
    expect(sharesTraded(request)).toEqual({ A: 2, B: 57.142857 });
  });

  it('pay their fees out of the purchases', () => {
    const request = requestOf(
      1010,
      [
        ['A', 40, 0.5],
        ['B', 80, 0.5],
      ],
      { fractional: true, fees: { perTrade: '5' } },
    );
    expect(sharesTraded(request)).toEqual({ A: 12.5, B: 6.25 });
  });
});

describe('cash', () => {
  const even = [
    ['A', 10, 0.5, 50],
    ['B', 10, 0.5, 50],
  ];

  it.each([
    [{ deposit: '200' }, { A: 10, B: 10 }],
    [{ deposit: '-200' }, { A: -10, B: -10 }],
    [{ deposit: '-1000' }, { A: -50, B: -50 }],
    [{ reserve: '100' }, { A: -5, B: -5 }],
    [
      { deposit: '-990', fees: { perTrade: '5' } },
      { A: -50, B: -50 },
    ],
  ])('%j', (rules, shares) => expect(sharesTraded(requestOf(0, even, rules))).toEqual(shares));

  it('is what the weights leave', () => {
    expect(
      cashAfter(
        requestOf(1000, [
          ['A', 10, 0.5],
          ['B', 10, 0.3],
        ]),
      ),
    ).toBe('200.00');
  });

  it('pays all three kinds of fee', () => {
    const fees = { perTrade: '1', perShare: '0.01', basisPoints: '10' };
    // 99 shares: 1 + 0.99 + 0.1% of 9,900.
    expect(planTrades(requestOf(10_000, [['A', 100, 1]], { fees }))).toMatchObject([
      { quantity: '99', fee: '11.89' },
    ]);
  });

  it('is not left idle where a purchase of the minimum size comes nearer', () => {
    expect(sharesTraded(requestOf(160, even, { minTrade: '100' }))).toEqual({ A: 10 });
    expect(sharesTraded(requestOf(100, even, { minTrade: '100' }))).toEqual({});
  });

  it('is raised by one sale of the minimum size when the need is smaller', () => {
    const trades = planTrades(requestOf(0, even, { deposit: '-20', minTrade: '100' }));
    expect(trades.map(({ amount }) => amount)).toEqual(['-100.00']);
  });

  it.each([
    [{ deposit: '-1000.01' }, 'withdrawal of $1,000.01: its cash and tradable holdings are worth $1,000.00'],
    [{ deposit: '-1', buyOnly: true }, 'buy-only allows no sales'],
    [{ deposit: '-600', doNotSell: ['A'] }, '$100.00 short, because of the do-not-sell list'],
    [{ deposit: '-10', minTrade: '600' }, 'because of the minimum trade'],
    [{ deposit: '-1000', fees: { perTrade: '5' } }, '$10.00 short, because of fees'],
    [{ reserve: '2000' }, 'the cash reserve of $2,000.00'],
  ])('that cannot be raised is refused: %j', (rules, why) => {
    expect(() => planTrades(requestOf(0, even, rules))).toThrow(why);
  });

  it('is refused for a target with no price', () => {
    expect(() =>
      planTrades(
        requestOf(100, [
          ['A', 1, 0.5],
          ['B', undefined, 0.5],
        ]),
      ),
    ).toThrow('no price for B');
  });
});

describe('constraints', () => {
  const drifted = [
    ['A', 10, 0.25, 40],
    ['B', 10, 0.25, 10],
    ['C', 10, 0.25, 27],
    ['D', 10, 0.25, 23],
  ];

  it.each([
    [{}, { A: -15, B: 15, C: -2, D: 2 }],
    [{ minTrade: '50' }, { A: -15, B: 15 }],
    [{ band: { kind: 'points', width: 0.05 } }, { A: -15, B: 15 }],
    [{ band: { kind: 'relative', width: 0.1 } }, { A: -15, B: 15 }],
    [{ band: { kind: 'points', width: 0.15 } }, {}],
    [{ band: { kind: 'points', width: 0.5 }, deposit: '40' }, { B: 4 }],
    [{ buyOnly: true }, {}],
    [
      { buyOnly: true, deposit: '150' },
      { B: 14, D: 1 },
    ],
    [{ doNotSell: ['A'] }, { B: 10, C: -7, D: -3 }],
    [{ doNotBuy: ['B'] }, { A: -10, C: 3, D: 7 }],
  ])('%j', (rules, shares) => expect(sharesTraded(requestOf(0, drifted, rules))).toEqual(shares));

  it('pay for a position outside its band from those inside theirs', () => {
    const rows = [
      ['A', 10, 0.25, 19],
      ['B', 10, 0.25, 28],
      ['C', 10, 0.25, 28],
      ['D', 10, 0.25, 25],
    ];
    expect(sharesTraded(requestOf(0, rows, { band: { kind: 'points', width: 0.05 } }))).toEqual({
      A: 6,
      B: -3,
      C: -3,
    });
  });

  it('keep a holding that would not cover its fee, and say so', () => {
    const request = requestOf(
      0,
      [
        ['A', 10, 1, 10],
        ['B', 1, 0, 3],
      ],
      { fees: { perTrade: '5' } },
    );
    expect(planTrades(request)).toEqual([]);
    expect(tradeNotes(request, [])).toEqual(['Not in the target, but kept because of the fee: B.']);
  });
});

describe('holdings that are not plain', () => {
  it('leave bonds, options and unpriced shares alone, and out of the weights', () => {
    const request = requestOf(100, [
      ['A', 10, 1],
      ['X', undefined, 0, 7],
    ]);
    request.account.holdings.push({ symbol: 'BILL', kind: 'bond', quantity: '1000', value: '990', lots: [] });
    expect(sharesTraded(request)).toEqual({ A: 10 });
  });

  it('buy back a short before spending its proceeds', () => {
    const request = requestOf(1000, [
      ['A', 10, 1],
      ['S', 20, 0, -10],
    ]);
    expect(sharesTraded(request)).toEqual({ A: 80, S: 10 });
    expect(tradeNotes(request, planTrades(request))).toEqual(['Short positions are bought back: S.']);
    expect(sharesTraded(requestOf(1000, [['S', 20, 1, -10]]))).toEqual({ S: 50 });
  });

  it('repay a cash debit', () => {
    expect(sharesTraded(requestOf(-95, [['A', 10, 1, 50]]))).toEqual({ A: -10 });
  });
});

describe('a budget for gains', () => {
  const lot = (quantity, cost) => [{ quantity: String(quantity), cost: String(cost), acquired: DAY - 500 }];
  const rows = [
    ['GAIN', 10, 0, 100, lot(100, 500)],
    ['LOSS', 10, 0, 10, lot(10, 150)],
    ['NEW', 10, 1],
  ];

  it('is stretched by losses', () => {
    // The $50 loss and the $102 budget cover 30 shares that gain $5 each.
    expect(sharesTraded(requestOf(0, rows, { gainsBudget: '102' }))).toEqual({
      GAIN: -30,
      LOSS: -10,
      NEW: 40,
    });
  });

  it('refuses a withdrawal that cannot fit it', () => {
    expect(() => planTrades(requestOf(0, rows, { gainsBudget: '0', deposit: '-900' }))).toThrow(
      'budget for realized gains',
    );
  });

  it('raises cash from a position that is on target when that is the only way', () => {
    const even = [
      ['A', 10, 0.5, 50, lot(50, 100)],
      ['B', 10, 0.5, 50, lot(50, 500)],
    ];
    expect(sharesTraded(requestOf(0, even, { gainsBudget: '0', deposit: '-200' }))).toEqual({ B: -20 });
  });
});
