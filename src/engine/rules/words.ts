import { FILED_FACTS } from '../data/market/filer';
import type { Unit } from '../text/numbers';
import type { Attribute } from './attribute';

const FACTS = new Map<string, { label: string; unit?: Unit }>(
  Object.entries({
    shares_outstanding: { label: 'shares outstanding' },
    free_float: { label: 'free float', unit: 'fraction' },
    revenue: { label: 'revenue', unit: 'usd' },
    net_income: { label: 'net income', unit: 'usd' },
    operating_cash_flow: { label: 'operating cash flow', unit: 'usd' },
    equity: { label: 'equity', unit: 'usd' },
    debt: { label: 'debt', unit: 'usd' },
    adr_ratio: { label: 'ADR ratio' },
    iaas: { label: 'IaaS' },
    paas: { label: 'PaaS' },
    saas: { label: 'SaaS' },
    saas_intensity: { label: 'SaaS intensity' },
    theme_relevant: { label: 'relevant to the theme' },
    foreign_restricted: { label: 'closed to foreign investors' },
    pending_deal: { label: 'in a pending deal' },
    audit_withdrawn: { label: 'under a withdrawn audit opinion' },
    dividend_cut: { label: 'facing a dividend cut' },
  }),
);

const REVENUE_SHARE = /_revenue_share$/;

export const ATTRIBUTE_LABELS: Readonly<Record<Attribute, string>> = {
  type: 'security type',
  exchange: 'exchange',
  listingCountry: 'country of listing',
  domicile: 'domicile',
  currency: 'currency',
  sector: 'sector',
};

const VALUE_LABELS = new Map(
  Object.entries({
    common: 'common stock',
    adr: 'ADR',
    reit: 'REIT',
    mlp: 'MLP',
    bdc: 'BDC',
    etf: 'ETF',
    cef: 'closed-end fund',
    XNYS: 'NYSE',
    XNAS: 'Nasdaq',
    XASE: 'NYSE American',
    ARCX: 'NYSE Arca',
    BATS: 'Cboe BZX',
    OTCM: 'OTC Markets',
    OOTC: 'other OTC',
    PINX: 'OTC Pink',
  }),
);

export function attributeValueLabel(attribute: Attribute, value: string): string {
  return attribute === 'type' || attribute === 'exchange' ? (VALUE_LABELS.get(value) ?? value) : value;
}

export function groupLabel({ attribute, value }: { attribute: Attribute; value?: string }): string {
  if (value === undefined) return `each ${ATTRIBUTE_LABELS[attribute]}`;
  return attribute === 'type'
    ? `${attributeValueLabel(attribute, value)}s`
    : attributeValueLabel(attribute, value);
}

/** Filed facts come first, and others stay as they are. */
export function byFactOrder(a: string, b: string): number {
  const placeOf = (name: string): number => FILED_FACTS.indexOf(name) + 1 || FILED_FACTS.length + 1;
  return placeOf(a) - placeOf(b);
}

export function factLabel(name: string): string {
  return FACTS.get(name)?.label ?? name.replace(REVENUE_SHARE, ' share of revenue').replaceAll('_', ' ');
}

export function factUnit(name: string): Unit {
  return FACTS.get(name)?.unit ?? (REVENUE_SHARE.test(name) ? 'fraction' : 'number');
}
