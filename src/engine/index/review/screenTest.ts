import { monthsBefore } from '../../calendar/day';
import { factOn } from '../../data/market/facts';
import { flagReader } from '../../data/market/factTimelines';
import type { Market, Security } from '../../data/market/market';
import { beganLate, dividendReader, hasLapsed } from '../../rules/measures/dividends';
import { measureOn } from '../../rules/measures/measureOn';
import type { RuleBook } from '../../rules/ruleBook';
import type { Screen } from '../../rules/screen';
import { meets } from './meets';
import type { ReviewDays } from '../../rules/schedule/reviewSchedule';

/** What a screen saw. One is reused for a whole review, so that screening allocates nothing. */
export interface Reading {
  /** The number that was tested; NaN if it is missing or the screen tests none. */
  value: number;
  /** For a trading record, the window in months (0: too new). For a dividend record, a `DividendFault`. */
  detail: number;
}

export const DividendFault = {
  none: 0,
  tooFew: 1,
  overdue: 2,
  noPriorYear: 3,
  shrunk: 4,
  beganLate: 5,
} as const;

export type ScreenTest = (security: Security, isMember: boolean, reading: Reading) => boolean;

function among(values: readonly string[], test: 'in' | 'not_in'): (value: string) => boolean {
  const wanted = new Set(values.map((value) => value.toLowerCase()));
  const verdicts = new Map<string, boolean>();
  return (value) => {
    let verdict = verdicts.get(value);
    if (verdict === undefined)
      verdicts.set(value, (verdict = wanted.has(value.toLowerCase()) === (test === 'in')));
    return verdict;
  };
}

/** The one implementation of each screen: reviews, previews and explanations all run it. */
export function screenTest(market: Market, book: RuleBook, screen: Screen, days: ReviewDays): ScreenTest {
  if (screen.off) return () => true;
  const day = days.selection;
  switch (screen.kind) {
    case 'threshold': {
      const read = measureOn(market, screen.measure, day, book.theme);
      const { test, value, members = value } = screen;
      return (security, isMember, reading) => {
        reading.value = read(security);
        const threshold = isMember ? members : value;
        return threshold === 'exempt' || meets(reading.value, test, threshold);
      };
    }
    case 'attribute': {
      const accepts = among(screen.values, screen.test);
      const { attribute } = screen;
      return (security) => accepts(security[attribute]);
    }
    case 'category': {
      const accepts = among(screen.values, screen.test);
      const column = market.facts.get(screen.fact);
      return ({ id }) => accepts(String(factOn(column, id, day) ?? ''));
    }
    case 'flag': {
      const isSet = flagReader(market, screen.fact, day);
      return ({ id }) => isSet(id) === screen.mustBe;
    }
    case 'listed': {
      const latest = monthsBefore(days[screen.at], screen.months);
      return ({ firstClose }) => firstClose <= latest;
    }
    case 'trading_record': {
      const windows = screen.windows
        .toSorted((a, b) => b - a)
        .map((months) => ({
          months,
          latest: monthsBefore(day, months),
          read: measureOn(market, { kind: 'traded', months }, day),
        }));
      return (security, _, reading) => {
        const window = windows.find(({ latest }) => security.firstClose <= latest);
        reading.detail = window?.months ?? 0;
        reading.value = window ? window.read(security) : NaN;
        return meets(reading.value, 'at_least', screen.minimum);
      };
    }
    case 'dividend_record': {
      const dividends = dividendReader(market, day);
      return (security, _, reading) => {
        const record = dividends(security);
        reading.value = record.lastYear / record.yearBefore;
        if (record.payments < 2) reading.detail = DividendFault.tooFew;
        else if (!(record.yearBefore > 0)) reading.detail = DividendFault.noPriorYear;
        else if (hasLapsed(record)) {
          reading.detail = DividendFault.overdue;
          reading.value = record.daysSinceLatest;
        } else if (beganLate(record)) {
          reading.detail = DividendFault.beganLate;
          reading.value = record.daysUntilFirst;
        } else {
          reading.detail = meets(reading.value, 'at_least', screen.minimumOfPriorYear)
            ? DividendFault.none
            : DividendFault.shrunk;
        }
        return reading.detail === DividendFault.none;
      };
    }
  }
}
