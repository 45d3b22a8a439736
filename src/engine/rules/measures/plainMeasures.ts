import { adtv } from './adtv';
import { beta } from './beta';
import { dividendYield } from './dividendYield';
import { fact } from './fact';
import { floatCap } from './floatCap';
import { marketCap } from './marketCap';
import { momentum } from './momentum';
import { price } from './price';
import { score } from './score';
import { themeScore } from './themeScore';
import { traded } from './traded';
import { volatility } from './volatility';
import { fundWeight } from './fundWeight';
import { dividendsPaid } from './dividendsPaid';
import { dividendYears } from './dividendYears';

/** Those that are read straight from the data, in the order of the editor's list. */
export const PLAIN_MEASURES = {
  market_cap: marketCap,
  float_cap: floatCap,
  price,
  adtv,
  traded,
  yield: dividendYield,
  dividend_years: dividendYears,
  dividends: dividendsPaid,
  beta,
  volatility,
  momentum,
  theme_score: themeScore,
  fund_weight: fundWeight,
  score,
  fact,
};
