import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFix } from '../../../../../src/engine/data/health/applyFix';
import { checkHealth } from '../../../../../src/engine/data/health/checkHealth';
import { healthWarnings } from '../../../../../src/engine/index/health/healthWarnings';
import { buildMarket } from '../../../../../src/engine/data/market/buildMarket';
import { PRICE_BASES } from '../../../../../src/engine/data/market/marketData';
import { flat, smallData } from '../../../support/smallMarket';

const stretch = fc.tuple(fc.constantFrom(null, 0, 0.1, 5, 10, 10.2, 20, 1000), fc.constantFrom(1, 3, 12));
const action = fc.constantFrom(
  { type: 'split', ratio: 2 },
  { type: 'split', ratio: 0.01 },
  { type: 'dividend', amount: 5 },
  { type: 'dividend', amount: 1, currency: 'EUR' },
  { type: 'rights', ratio: 1, price: 4 },
  { type: 'spin_off', ratio: 1, price: 5, otherSymbol: 'N' },
  { type: 'suspension' },
  { type: 'delisting', price: 0 },
);
const dirtyData = fc
  .tuple(
    fc.array(stretch),
    fc.array(fc.tuple(action, fc.nat(30)), { maxLength: 4 }),
    fc.constantFrom(...PRICE_BASES),
  )
  .map(([stretches, actions, priceBasis]) =>
    smallData({
      closes: { A: stretches.flatMap(([close, days]) => flat(close, days)), B: flat(1, 40) },
      actions: actions.map(([fields, on]) => ({ ...fields, on, symbol: 'A' })),
      securities: { A: { priceBasis } },
    }),
  );

test(
  'on any data, findings read as plain figures and every fix leaves usable data',
  { timeout: 60_000 },
  () => {
    const property = fc.property(dirtyData, (data) => {
      const market = buildMarket(data);
      expect(healthWarnings(market).join()).not.toMatch(/NaN|Infinity|undefined/);
      for (const { symbol, fixes, doubt = 0 } of checkHealth(market)) {
        expect(Number.isFinite(doubt)).toBe(true);
        for (const fix of fixes) {
          const mended = buildMarket(applyFix(data, symbol, fix));
          expect(mended.data.prices.get('A')!.closes.every((close) => close >= 0 && close < Infinity)).toBe(
            true,
          );
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);
