import { isoDate, type Day } from '../../calendar/day';
import { factOn } from '../../data/market/facts';
import { fxAt, rowOf } from '../../data/market/lookups';
import type { Market, Security } from '../../data/market/market';
import type { Comparison, Screen } from '../../rules/screen';
import {
  ATTRIBUTE_LABELS,
  attributeValueLabel,
  factLabel,
  measureLabel,
  measureUnit,
} from '../../rules/words';
import { listText } from '../../text/lists';
import { capitalised } from '../../text/capitalised';
import { counted, percentText, settingText, valueBeside } from '../../text/numbers';
import { DividendFault, type Reading } from './screenTest';

/** A screen's verdict on one security, as the screen's test left it. */
export interface ScreenResult extends Readonly<Reading> {
  readonly security: Security;
  readonly isMember: boolean;
  readonly passed: boolean;
}

const RELATIONS: Readonly<Record<Comparison, readonly [passed: string, failed: string]>> = {
  at_least: ['at or above', 'below'],
  above: ['above', 'not above'],
  at_most: ['at or below', 'above'],
  below: ['below', 'not below'],
};

function explainThreshold(
  market: Market,
  screen: Extract<Screen, { kind: 'threshold' }>,
  day: Day,
  result: ScreenResult,
): string {
  const { value, security, passed } = result;
  const label = measureLabel(screen.measure);
  const unit = measureUnit(screen.measure);
  const buffer = result.isMember ? screen.members : undefined;
  if (buffer === 'exempt') return `Members are exempt from the rule on ${label}`;
  if (Number.isNaN(value)) {
    const lacksFx = unit === 'usd' && Number.isNaN(fxAt(market, rowOf(market, day), security));
    return lacksFx
      ? `No ${label}: there is no exchange rate for ${security.currency}`
      : `No ${label} in the data`;
  }
  const threshold = buffer ?? screen.value;
  const isMinimum = screen.test === 'at_least' || screen.test === 'above';
  const whose = buffer !== undefined ? 'members' : screen.members !== undefined ? 'newcomers' : undefined;
  const bound = whose
    ? isMinimum
      ? `that ${whose} need`
      : `limit for ${whose}`
    : isMinimum
      ? 'needed'
      : 'limit';
  const relation = RELATIONS[screen.test][passed ? 0 : 1];
  const against =
    threshold === 0 && !whose ? settingText(0, unit) : `the ${settingText(threshold, unit)} ${bound}`;
  return `${capitalised(label)} ${valueBeside(value, threshold, unit)}, ${relation} ${against}`;
}

function explainDividends({ value, detail, passed }: ScreenResult, minimum: number): string {
  if (detail === DividendFault.tooFew) return 'Fewer than two dividends in two years';
  if (detail === DividendFault.noPriorYear) return 'No dividend in the year before last';
  if (detail === DividendFault.overdue) return `Dividends have lapsed: none for ${counted(value, 'day')}`;
  if (detail === DividendFault.beganLate)
    return `Not paid throughout two years: none in their first ${counted(value, 'day')}`;
  return `The last year's dividends are ${valueBeside(value, minimum, 'fraction')} of the year before's, ${RELATIONS.at_least[passed ? 0 : 1]} the ${percentText(minimum)} needed`;
}

/** The value that a screen saw and what it asked for, as a phrase without a full stop. */
export function explainScreen(market: Market, screen: Screen, day: Day, result: ScreenResult): string {
  const { security, passed, value, detail } = result;
  const firstTraded = (): string => `First traded on ${isoDate(security.firstClose)}`;
  switch (screen.kind) {
    case 'threshold':
      return explainThreshold(market, screen, day, result);
    case 'attribute':
    case 'category': {
      const named = (text: string): string =>
        screen.kind === 'attribute' ? attributeValueLabel(screen.attribute, text) : text;
      const label = screen.kind === 'attribute' ? ATTRIBUTE_LABELS[screen.attribute] : factLabel(screen.fact);
      const own =
        screen.kind === 'attribute'
          ? security[screen.attribute]
          : String(factOn(market.facts.get(screen.fact), security.id, day) ?? '');
      const found = own === '' ? `No ${label} in the data` : `${capitalised(label)} is ${named(own)}`;
      if (passed) return found;
      if (screen.test === 'not_in') return `${found}, which is excluded`;
      return screen.values.length > 5
        ? `${found}, which is not on the list`
        : `${found}; it must be ${listText(screen.values.map(named), { most: 5, conjunction: 'or' })}`;
    }
    case 'flag':
      return `${screen.mustBe === passed ? 'Marked' : 'Not marked'} as ${factLabel(screen.fact)}`;
    case 'listed':
      return `${firstTraded()}, ${passed ? 'at least' : 'less than'} ${counted(screen.months, 'month')} before the ${screen.at} day`;
    case 'trading_record':
      if (detail === 0)
        return `${firstTraded()}, less than ${counted(Math.min(...screen.windows), 'month')} before the selection day`;
      if (Number.isNaN(value)) return 'No volumes in the data';
      return `Traded on ${valueBeside(value, screen.minimum, 'fraction')} of days in ${counted(detail, 'month')}, ${RELATIONS.at_least[passed ? 0 : 1]} the ${percentText(screen.minimum)} needed`;
    case 'dividend_record':
      return explainDividends(result, screen.minimumOfPriorYear);
  }
}
