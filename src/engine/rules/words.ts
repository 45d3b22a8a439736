import type { Measure } from './measure';
import type { Weighting } from './ruleBook';
import type { Attribute, Comparison } from './screen';

/** How a measure's values are written and typed. */
export type Unit = 'usd' | 'fraction' | 'number';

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

function digitsText(value: number, digits: number): string {
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

export function percentText(fraction: number, digits = 4): string {
  return `${digitsText(fraction * 100, digits)}%`;
}

const MAGNITUDES = [
  [1e12, 'T'],
  [1e9, 'B'],
  [1e6, 'M'],
] as const;

/** "$380M", "4.5%" or "0.85", to so many significant digits. */
export function valueText(value: number, unit: Unit, digits = 3): string {
  if (unit === 'fraction') return percentText(value, digits);
  const [scale, suffix] = MAGNITUDES.find(([size]) => Math.abs(value) >= size) ?? [1, ''];
  return `${unit === 'usd' ? '$' : ''}${digitsText(value / scale, digits)}${suffix}`;
}

/** With as many digits as it takes to tell the value from its threshold. */
export function valueBeside(value: number, threshold: number, unit: Unit): string {
  let digits = 3;
  while (
    digits < 12 &&
    value !== threshold &&
    valueText(value, unit, digits) === valueText(threshold, unit, digits)
  )
    digits++;
  return valueText(value, unit, digits);
}

/** A number from a rule book, which is never rounded. */
export function settingText(value: number, unit: Unit): string {
  return valueText(value, unit, 10);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function listText(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** The first few of a list that may be long. */
export function shortList(items: readonly string[], most = 8, conjunction: 'and' | 'or' = 'and'): string {
  return listText(
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items,
    conjunction,
  );
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${digitsText(count, 12)} ${count === 1 ? noun : plural}`;
}

/** What a rule book weights its members by. */
export function sizeLabel({ scheme, tilts = [] }: Weighting): string {
  const base =
    scheme.kind === 'measure'
      ? [measureLabel(scheme.measure)]
      : { equal: [], price: ['price'], fixed: ['fixed weight'] }[scheme.kind];
  const tilted = tilts.flatMap((tilt) => (tilt.kind === 'measure' ? [measureLabel(tilt.measure)] : []));
  return listText([...base, ...tilted], 'or') || 'price';
}
