import { dividendYields } from './dividends';
import { remembered, type ReadMeasure } from './measureReader';

export const readDividendYield: ReadMeasure<unknown> = (_, { market, day }) =>
  remembered(market, `yield ${day}`, () => {
    const yields = dividendYields(market, day);
    return ({ id }) => yields[id];
  });
