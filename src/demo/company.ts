import type { RemovalType } from '../engine/data/market/corporateAction';
import type { SecurityRecord } from '../engine/data/market/marketData';
import { describeCompany } from './describeCompany';
import { YEAR } from './economy';
import { INDUSTRIES, type Industry, type IndustryName } from './industries';
import type { Naming } from './nameMaker';
import type { Random } from './seededRandom';

export interface Fate {
  readonly type: RemovalType;
  readonly row: number;
}

/** A company as it stands on listing, and what will become of it. A `row` is a position in the economy's days. */
export interface Company {
  readonly record: SecurityRecord & { readonly currency: string };
  readonly industryName: IndustryName;
  readonly industry: Industry;
  readonly overview: string;
  readonly firstRow: number;
  readonly price: number;
  readonly shares: number;
  /** Units of its currency that are worth about a dollar. */
  readonly unit: number;
  readonly beta: number;
  readonly volatility: number;
  readonly yield: number;
  /** The share of its stock that trades on a usual day. */
  readonly turnover: number;
  readonly fate?: Fate;
  readonly spinOff?: { readonly symbol: string; readonly row: number; readonly priced: boolean };
}

const ABROAD = [
  { exchange: 'XETR', country: 'DE', currency: 'EUR', suffix: '.DE', unit: 0.9 },
  { exchange: 'XAMS', country: 'NL', currency: 'EUR', suffix: '.AS', unit: 0.9 },
  { exchange: 'XLON', country: 'GB', currency: 'GBX', suffix: '.L', unit: 70 },
  { exchange: 'XTKS', country: 'JP', currency: 'JPY', suffix: '.T', unit: 120 },
  { exchange: 'XTSE', country: 'CA', currency: 'CAD', suffix: '.TO', unit: 1.3 },
];

/** Software for one trade is classed with that trade. */
const SECTOR_SERVED = new Map([
  ['hospitals', 'Health Care'],
  ['banks and insurers', 'Financials'],
  ['manufacturers', 'Industrials'],
  ['game studios', 'Communication Services'],
  ['universities', 'Consumer Discretionary'],
]);

type Listing = Omit<Company['record'], 'symbol'> & { suffix?: string; unit?: number };

function listingOf({ type, temperament }: Industry, random: Random): Listing {
  const exchange = random.chance(temperament.newcomers * 1.6) ? 'XNAS' : 'XNYS';
  const home: Listing = {
    type: type ?? 'common',
    exchange,
    listingCountry: 'US',
    domicile: 'US',
    currency: 'USD',
  };
  const draw = type === undefined ? random.next() : 1;
  if (draw < 0.1) {
    const { country, ...market } = random.pick(ABROAD);
    return { ...home, ...market, listingCountry: country, domicile: country };
  }
  if (draw < 0.135) return { ...home, type: 'adr', domicile: random.pick(['IL', 'IN', 'BR', 'SE', 'CH']) };
  return draw < 0.145 ? { ...home, exchange: 'OTCM' } : home;
}

export function inventCompany(
  industryName: IndustryName,
  { stem, symbol }: Naming,
  rows: number,
  random: Random,
): Company {
  const industry: Industry = INDUSTRIES[industryName];
  const { temperament, size } = industry;
  const { suffix = '', unit = 1, ...listing } = listingOf(industry, random);
  const { overview, customer, ...prose } = describeCompany(stem, industryName, random);
  const sector = (industry.layers && SECTOR_SERVED.get(customer)) ?? industry.sector;
  const spread = (deviation: number): number => Math.exp(deviation * Math.min(random.normal(), 2.4));
  const marketCap = size * 1e9 * spread(1.2);
  const price = (unit > 10 ? 14 : 38) * unit * spread(0.45);
  return {
    record: { symbol: symbol + suffix, sector, ...listing, ...prose },
    industryName,
    industry,
    overview,
    firstRow: random.chance(temperament.newcomers) ? random.integer(YEAR / 4, rows - 30) : 0,
    price,
    shares: (marketCap * unit) / price,
    unit,
    beta: temperament.beta + 0.15 * random.normal(),
    // Small companies swing more than large ones.
    volatility: temperament.volatility * spread(0.15) * (marketCap / 3e9) ** -0.07,
    yield: random.chance(temperament.payers) ? temperament.yield * spread(0.25) : 0,
    turnover: 0.0065 * spread(0.5),
  };
}
