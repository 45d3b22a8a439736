import type { Day } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import type { Theme } from '../theme';
import { composedReaders } from './composed/composed.read';
import type { MeasureOf } from './composed/measureTree';
import { readDividendsPaid, readDividendYears } from './dividendHistory.read';
import type { Measure } from './measure';
import type { MeasureDay, MeasureReader, ReadMeasure } from './measureReader';
import { readAdtv } from './adtv.read';
import { readBeta } from './beta.read';
import { readDividendYield } from './dividendYield.read';
import { readFact } from './fact.read';
import { readFloatCap } from './floatCap.read';
import { readMarketCap } from './marketCap.read';
import { readMomentum } from './momentum.read';
import { readPrice } from './price.read';
import { readScore } from './score.read';
import { readThemeScore } from './themeScore.read';
import { readTraded } from './traded.read';
import { readVolatility } from './volatility.read';
import { readFundWeight } from './fundWeight.read';

const READERS: { [Kind in keyof MeasureOf]: ReadMeasure<MeasureOf[Kind]> } = {
  market_cap: readMarketCap,
  float_cap: readFloatCap,
  price: readPrice,
  adtv: readAdtv,
  traded: readTraded,
  yield: readDividendYield,
  beta: readBeta,
  volatility: readVolatility,
  momentum: readMomentum,
  theme_score: readThemeScore,
  fund_weight: readFundWeight,
  score: readScore,
  fact: readFact,
  dividends: readDividendsPaid,
  dividend_years: readDividendYears,
  ...composedReaders(readMeasure),
};

export function readMeasure(measure: Measure, on: MeasureDay): MeasureReader {
  return (READERS[measure.kind] as ReadMeasure<Measure>)(measure, on);
}

/** Reads a measure that uses no name, as of the close of a trading day within the market's range. */
export function measureOn(market: Market, measure: Measure, day: Day, theme?: Theme): MeasureReader {
  return readMeasure(measure, { market, day, theme });
}
