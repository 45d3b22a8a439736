import type { SecurityType } from '../engine/data/market/marketData';
import type { Style } from './economy';

/** How a kind of company behaves. Rates are yearly. */
export interface Temperament {
  readonly beta: number;
  /** Of the company's own news, apart from the market's and its style's. */
  readonly volatility: number;
  /** The usual dividend yield, and the share of companies that pay one. */
  readonly yield: number;
  readonly payers: number;
  /** The share of companies that list after the first day. */
  readonly newcomers: number;
}

const YOUNG: Temperament = { beta: 1.15, volatility: 0.3, yield: 0.008, payers: 0.15, newcomers: 0.42 };
const MATURE: Temperament = { beta: 1, volatility: 0.2, yield: 0.022, payers: 0.8, newcomers: 0.1 };
const STEADY: Temperament = { beta: 0.62, volatility: 0.15, yield: 0.04, payers: 1, newcomers: 0.05 };
const RICH: Temperament = { beta: 0.75, volatility: 0.18, yield: 0.062, payers: 1, newcomers: 0.12 };

export interface Industry {
  readonly sector: string;
  readonly count: number;
  readonly temperament: Temperament;
  readonly style: Style;
  /** The median market cap at listing, in billions of USD. */
  readonly size: number;
  readonly type?: SecurityType;
  /** The range of revenue that comes from the cloud, and from selling online. */
  readonly cloud?: readonly [number, number];
  readonly internet?: readonly [number, number];
  /** The chances of offering infrastructure, a platform and software as a service. */
  readonly layers?: readonly [number, number, number];
}

const TECH = 'Information Technology';
const RETAIL = 'Consumer Discretionary';
const MEDIA = 'Communication Services';

// prettier-ignore
export const INDUSTRIES = {
  hosting: { sector: TECH, count: 12, temperament: YOUNG, style: 'cloud', size: 9, cloud: [0.35, 1], layers: [0.7, 0.7, 0.7] },
  platforms: { sector: TECH, count: 18, temperament: YOUNG, style: 'cloud', size: 4, cloud: [0.35, 1], layers: [0, 0.7, 0.5] },
  software: { sector: TECH, count: 84, temperament: YOUNG, style: 'cloud', size: 2, cloud: [0.2, 1], layers: [0, 0, 1] },
  security: { sector: TECH, count: 22, temperament: YOUNG, style: 'cloud', size: 2.5, cloud: [0.1, 0.75], layers: [0, 0, 0.7] },
  chips: { sector: TECH, count: 24, temperament: MATURE, style: 'growth', size: 8, cloud: [0, 0.3] },
  dataCenters: { sector: 'Real Estate', count: 6, temperament: MATURE, style: 'cloud', size: 6, type: 'reit', cloud: [0.4, 0.9], layers: [0.4, 0, 0] },
  webShops: { sector: RETAIL, count: 30, temperament: YOUNG, style: 'online', size: 3, internet: [0.45, 1] },
  marketplaces: { sector: MEDIA, count: 20, temperament: YOUNG, style: 'online', size: 3.5, internet: [0.5, 1] },
  payments: { sector: 'Financials', count: 14, temperament: YOUNG, style: 'online', size: 4, internet: [0.3, 0.95] },
  stores: { sector: RETAIL, count: 22, temperament: MATURE, style: 'cyclical', size: 5, internet: [0.05, 0.48] },
  robotics: { sector: 'Industrials', count: 22, temperament: YOUNG, style: 'growth', size: 2.5 },
  machinery: { sector: 'Industrials', count: 28, temperament: MATURE, style: 'cyclical', size: 7 },
  cleanEnergy: { sector: 'Industrials', count: 24, temperament: YOUNG, style: 'growth', size: 1.8 },
  biotech: { sector: 'Health Care', count: 22, temperament: YOUNG, style: 'growth', size: 1.5 },
  devices: { sector: 'Health Care', count: 18, temperament: MATURE, style: 'growth', size: 6 },
  medicines: { sector: 'Health Care', count: 14, temperament: STEADY, style: 'income', size: 16 },
  banks: { sector: 'Financials', count: 28, temperament: MATURE, style: 'cyclical', size: 7 },
  lenders: { sector: 'Financials', count: 14, temperament: RICH, style: 'income', size: 2, type: 'reit' },
  food: { sector: 'Consumer Staples', count: 30, temperament: STEADY, style: 'income', size: 7 },
  utilities: { sector: 'Utilities', count: 32, temperament: STEADY, style: 'income', size: 6 },
  property: { sector: 'Real Estate', count: 32, temperament: RICH, style: 'income', size: 3, type: 'reit' },
  pipelines: { sector: 'Energy', count: 22, temperament: RICH, style: 'energy', size: 3.5, type: 'mlp' },
  oil: { sector: 'Energy', count: 16, temperament: MATURE, style: 'energy', size: 9 },
  telecom: { sector: MEDIA, count: 14, temperament: RICH, style: 'income', size: 8, cloud: [0, 0.12] },
  materials: { sector: 'Materials', count: 22, temperament: MATURE, style: 'cyclical', size: 5 },
} as const satisfies Record<string, Industry>;

export type IndustryName = keyof typeof INDUSTRIES;
