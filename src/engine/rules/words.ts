import type { Measure } from './measure';
import type { Weighting } from './ruleBook';
import type { Attribute, Comparison } from './screen';
import type { Unit } from '../text/numbers';
import { listText } from '../text/lists';

const FACTS = new Map<string, { label: string; unit?: Unit }>(
  Object.entries({
    shares_outstanding: { label: 'shares outstanding' },
    free_float: { label: 'free float', unit: 'fraction' },
    cloud_revenue_share: { label: 'cloud share of revenue', unit: 'fraction' },
    internet_revenue_share: { label: 'internet share of revenue', unit: 'fraction' },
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

export const ATTRIBUTE_LABELS: Readonly<Record<Attribute, string>> = {
  type: 'security type',
  exchange: 'exchange',
  listingCountry: 'country of listing',
  domicile: 'domicile',
  currency: 'currency',
  sector: 'sector',
};

export const COMPARISON_LABELS: Readonly<Record<Comparison, string>> = {
  at_least: 'at least',
  above: 'above',
  at_most: 'at most',
  below: 'below',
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

export function factLabel(name: string): string {
  return FACTS.get(name)?.label ?? name.replaceAll('_', ' ');
}

/** In lower case unless it is a name, to stand inside a sentence. */
export function measureLabel(measure: Measure): string {
  switch (measure.kind) {
    case 'fact':
      return factLabel(measure.name);
    case 'score':
      return measure.label.replace(/^[A-Z](?=[a-z ]*$)/, (initial) => initial.toLowerCase());
    case 'yield':
      return 'dividend yield';
    case 'adtv':
      return `${measure.months}-month ADTV`;
    case 'traded':
      return `${measure.months}-month share of days traded`;
    case 'momentum':
      return `${measure.months}-month total return`;
    case 'beta':
    case 'volatility':
      return `${measure.months}-month ${measure.kind}`;
    default:
      return measure.kind.replace('_', ' ');
  }
}

export function measureUnit(measure: Measure): Unit {
  if (measure.kind === 'fact') return FACTS.get(measure.name)?.unit ?? 'number';
  if (['price', 'market_cap', 'float_cap', 'adtv'].includes(measure.kind)) return 'usd';
  return ['traded', 'yield', 'volatility', 'momentum'].includes(measure.kind) ? 'fraction' : 'number';
}

/** What a rule book weights its members by. */
export function sizeLabel({ scheme, tilts = [] }: Weighting): string {
  const base =
    scheme.kind === 'measure'
      ? [measureLabel(scheme.measure)]
      : { equal: [], price: ['price'], fixed: ['fixed weight'] }[scheme.kind];
  const tilted = tilts.flatMap((tilt) => (tilt.kind === 'measure' ? [measureLabel(tilt.measure)] : []));
  return listText([...base, ...tilted], { conjunction: 'or' }) || 'price';
}
