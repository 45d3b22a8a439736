import { factValuesOn } from '../../data/market/factTimelines';
import { fxAt, priceAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import { measureKind, measureLabel, type Measure } from '../../rules/measures/measure';
import type { RuleBook } from '../../rules/ruleBook';
import { counted, percentText, valueText } from '../../text/numbers';
import type { ReviewRecord } from '../calculation/indexRun';

/** What a market cap is the product of. */
function factorsText(market: Market, measure: Measure, security: Security, day: number): string {
  if (measure.kind !== 'market_cap' && measure.kind !== 'float_cap') return '';
  const row = rowOf(market, day);
  const price = priceAt(market, row, security.id) * fxAt(market, row, security);
  const [shares, float] = ['shares_outstanding', 'free_float'].map(
    (name) => factValuesOn(market, name, day)[security.id],
  );
  const floated =
    measure.kind === 'float_cap' && !Number.isNaN(float) ? ` × ${percentText(float)} free float` : '';
  return ` (${valueText(shares, 'number', 4)} shares × ${valueText(price, 'usd', 6)}${floated})`;
}

/** Where a member's weight before any cap came from, in a sentence. */
export function explainSize(
  market: Market,
  { weighting: { scheme, tilts = [] } }: RuleBook,
  { targets, days }: ReviewRecord,
  security: Security,
): string | undefined {
  const size = targets?.sizes[targets.ids.indexOf(security.id)];
  if (!targets || size === undefined) return undefined;
  const members = counted(targets.ids.length, 'member');
  const total = targets.sizes.reduce((sum, one) => sum + one, 0);
  if (tilts.length > 0)
    return `With the tilts, it has ${percentText(size / total)} of the size of all ${members}.`;
  if (scheme.kind === 'equal') return `It is one of ${members}, in equal parts.`;
  if (scheme.kind === 'fixed')
    return `Its fixed weight is ${percentText(size)}, of ${percentText(total)} for all ${members}.`;
  const measure: Measure = scheme.kind === 'price' ? scheme : scheme.measure;
  const [own, all] = [size, total].map((value) => valueText(value, measureKind(measure).unit(measure), 4));
  return `Its ${measureLabel(measure)} was ${own}${factorsText(market, measure, security, days.weight)}, of ${all} for all ${members}.`;
}
