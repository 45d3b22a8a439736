import type { Vocabulary } from '../../../engine/rules/vocabularyOf';
import type { Measure } from '../../../engine/rules/measure';
import type { Screen } from '../../../engine/rules/screen';

const USUAL_MINIMUM: Partial<Record<Measure['kind'], number>> = {
  market_cap: 500e6,
  float_cap: 250e6,
  adtv: 2e6,
  price: 5,
  traded: 0.9,
  yield: 0.02,
};
const USUAL_MAXIMUM: Partial<Record<Measure['kind'], number>> = { beta: 1, volatility: 0.4 };

/** A threshold in the measure's own units, since the last measure's would make no sense. */
export function thresholdOn(measure: Measure): Screen {
  const [minimum, maximum] = [USUAL_MINIMUM[measure.kind], USUAL_MAXIMUM[measure.kind]];
  const test = maximum !== undefined ? 'at_most' : minimum !== undefined ? 'at_least' : 'above';
  return { kind: 'threshold', measure, test, value: maximum ?? minimum ?? 0 };
}

/** The kinds of screen that can be added, each with sensible first settings. */
export function newScreens(vocabulary: Vocabulary | undefined): { label: string; screen: Screen }[] {
  const flag = vocabulary?.facts.find(({ type }) => type === 'boolean');
  const text = vocabulary?.facts.find(({ type }) => type === 'text');
  const offers: [string, Screen | undefined][] = [
    ['Size, liquidity, yield or any number', thresholdOn({ kind: 'market_cap' })],
    [
      'Sector, country, exchange or type',
      { kind: 'attribute', attribute: 'type', test: 'in', values: ['common'] },
    ],
    ['A yes-or-no fact', flag && { kind: 'flag', fact: flag.name, mustBe: false }],
    [
      'A fact with text values',
      text && { kind: 'category', fact: text.name, test: 'in', values: text.values.slice(0, 1) },
    ],
    ['Time since listing', { kind: 'listed', months: 3, at: 'selection' }],
    ['Trading record', { kind: 'trading_record', windows: [6, 3], minimum: 0.9 }],
    ['Dividend record', { kind: 'dividend_record', minimumOfPriorYear: 0.5 }],
  ];
  return offers.flatMap(([label, screen]) => (screen ? [{ label, screen }] : []));
}
