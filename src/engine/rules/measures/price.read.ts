import { fxAt, priceAt, rowOf } from '../../data/market/lookups';
import type { ReadMeasure } from './measureReader';

export const readPrice: ReadMeasure<unknown> = (_, { market, day }) => {
  const row = rowOf(market, day);
  return (security) => priceAt(market, row, security.id) * fxAt(market, row, security);
};
