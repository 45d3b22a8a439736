import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { exported, read } from './read';

const figure = fc.oneof(
  fc.integer({ min: 1, max: 9_999_999 }).map((cents) => (cents / 100).toFixed(2)),
  fc.double({ min: 1e-4, max: 1e9, noNaN: true }).map(String),
);
const row = fc.record({
  day: fc.integer({ min: -400, max: 25_000 }),
  symbol: fc.constantFrom('A', 'AB', 'B'),
  close: fc.oneof({ weight: 9, arbitrary: figure }, fc.constant('')),
  volume: fc.constantFrom('', '0', '120', '1.5M', 'n/a'),
  dividend: fc.constantFrom('0.0', '0.0', '0.0', '0', '', '0.25'),
});

it('reads every figure exactly, whether rows are scanned as they stand or split at quotation marks', async () => {
  const tables = fc.uniqueArray(row, {
    minLength: 60,
    maxLength: 120,
    selector: ({ day, symbol }) => day + symbol,
  });
  await fc.assert(
    fc.asyncProperty(tables, fc.constantFrom('', ','), async (rows, end) => {
      const lines = rows.map(
        ({ day, symbol, close, volume, dividend }) =>
          [isoDate(day), symbol, close, volume, dividend].join() + end,
      );
      const file = ['date,ticker,close,volume,divCash', ...lines].join('\n');
      const { data } = await read({ 'f.csv': file });
      const found = [...data.prices].flatMap(([symbol, { days, closes }]) =>
        Array.from(days, (day, at) => `${symbol} ${day} ${closes[at]}`),
      );
      const given = rows
        .filter(({ close }) => close)
        .map(({ symbol, day, close }) => `${symbol} ${day} ${Number(close)}`);
      expect(found.sort()).toEqual(given.sort());
      expect(data.actions).toHaveLength(rows.filter(({ dividend }) => dividend === '0.25').length);
      expect(exported((await read({ 'f.csv': file.replace(/[AB]+/g, '"$&"') })).data)).toEqual(
        exported(data),
      );
    }),
    { seed: 8, numRuns: 40 },
  );
});
