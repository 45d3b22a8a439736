import { capReader } from './marketCap.read';
import type { ReadMeasure } from './measureReader';

export const readFloatCap: ReadMeasure<unknown> = (_, { market, day }) => capReader(market, day, true);
