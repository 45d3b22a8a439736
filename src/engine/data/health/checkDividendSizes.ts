import { isoDate } from '../../calendar/day';
import { counted, percentText } from '../../text/numbers';
import { majorCurrency } from '../market/exchangeRates';
import type { MarketEvent, Security } from '../market/market';
import type { Finding, Fix } from './finding';
import { closesText, median, sizeOf, usualMove, type Step } from './step';
import { priceText, splitText } from './wording';

const MINOR_PER_MAJOR = 100;
/** One payment as a share of the price, for a company that pays at all. */
const USUAL_PAYMENT = 0.006;
/** A dividend changes by less than this from one payment to the next, most of the time. */
const USUAL_CHANGE = Math.log(1.2);

function shareOf({ cash, priceBefore }: MarketEvent): number {
  return cash / priceBefore;
}

function rescale(label: string, dividends: readonly MarketEvent[], factor: number): Fix {
  const remove = dividends.map(({ action }) => action);
  const times = (amount: number): number => Number((amount * factor).toPrecision(12));
  return { label, remove, add: remove.map((action) => ({ ...action, amount: times(action.amount ?? 0) })) };
}

function findingOn(dividends: readonly MarketEvent[], factor: number, cause: string, label: string): Finding {
  const doubt = dividends.reduce((sum, each) => sum + shareOf(each) * (1 - factor), 0);
  const [{ action, day }] = dividends;
  return {
    kind: 'dividend_size',
    symbol: action.symbol,
    day,
    cause,
    doubt,
    fixes: [rescale(label, dividends, factor)],
  };
}

/** Dividends in pounds beside closes in pence, or the other way round, for all the history or a part of it. */
function checkUnit({ currency }: Security, dividends: readonly MarketEvent[]): Finding[] {
  const isHundredfold = (ratio: number): boolean =>
    Math.abs(sizeOf(ratio) - Math.log(MINOR_PER_MAJOR)) < 1.5 * USUAL_CHANGE;
  const flips = dividends.some((each, at) => at > 0 && isHundredfold(each.cash / dividends[at - 1].cash));
  const inMinorUnits = majorCurrency(currency) !== currency;
  const small = dividends.filter((each) => shareOf(each) < USUAL_PAYMENT / 12);
  const large = dividends.filter((each) => !small.includes(each));
  const tooLarge =
    flips &&
    sizeOf(median(large.map(shareOf)) / USUAL_PAYMENT) > sizeOf(median(small.map(shareOf)) / USUAL_PAYMENT);
  // Those that are too large are caught by the closes, which do not fall by them.
  if (small.length === 0 || tooLarge || !(flips || (inMinorUnits && large.length === 0 && small.length > 1)))
    return [];
  const others = flips
    ? 'about a hundredth of the others'
    : `only ${percentText(shareOf(small[0]), 2)} of the price`;
  const more =
    small.length > 1
      ? `, as ${small.length > 2 ? 'are' : 'is'} ${counted(small.length - 1, 'later one')}`
      : '';
  const cause = `The dividend of ${priceText(small[0].cash)} is ${others}${more}. The unit seems to be wrong, as with pounds beside closes in pence.`;
  return [
    findingOn(
      small,
      MINOR_PER_MAJOR,
      cause,
      small.length > 1 ? 'Multiply them by 100' : 'Multiply it by 100',
    ),
  ];
}

/** A split divides the dividend as it does the price. If it does not, those before it are per share of the wrong side. */
function checkAcrossSplits({ events }: Security, dividends: readonly MarketEvent[]): Finding[] {
  return events.flatMap(({ shareFactor: factor, day }) => {
    const [earlier, later] = [
      dividends.filter((each) => each.day < day),
      dividends.filter((each) => each.day > day),
    ];
    if (
      sizeOf(factor) < Math.log(1.9) ||
      earlier.length < 2 ||
      later.length < 2 ||
      later[0].day - earlier[earlier.length - 1].day > 400
    )
      return [];
    const changes = [0, 1].map(
      (apart) => (later[apart].cash * factor) / earlier[earlier.length - 1 - apart].cash,
    );
    const wrongBy = [factor, 1 / factor].find((each) =>
      changes.every((change) => sizeOf(change / each) < USUAL_CHANGE),
    );
    if (!wrongBy) return [];
    const how =
      wrongBy === factor
        ? 'restated for it already, though they are read as paid'
        : 'as paid, though they are read as restated for it';
    const cause = `Dividends go from ${percentText(shareOf(earlier[earlier.length - 1]), 2)} to ${percentText(shareOf(later[0]), 2)} of the price across the ${splitText(factor)} split of ${isoDate(day)}. The earlier ones seem to be ${how}.`;
    return { ...findingOn(earlier, wrongBy, cause, 'Restate the earlier dividends'), day };
  });
}

/** Tests a security's ordinary dividends against one another. */
export function checkDividendSizes(security: Security): Finding[] {
  const dividends = security.events.filter(
    ({ type, cash, priceBefore, action }) =>
      type === 'dividend' && cash > 0 && priceBefore > 0 && !action.capitalGain,
  );
  return dividends.length > 1
    ? [...checkUnit(security, dividends), ...checkAcrossSplits(security, dividends)]
    : [];
}

/** A dividend on a split's own day is per new share. The close shows if it was listed per old one. */
export function checkSplitDayDividend(step: Step): Finding | undefined {
  const dividend = step.events.find(({ type, cash }) => type === 'dividend' && cash > 0);
  const factor = step.events.reduce((all, { shareFactor }) => all * shareFactor, 1);
  if (!dividend || sizeOf(factor) < Math.log(1.4)) return undefined;
  const perOldShare = step.expected + dividend.cash * (1 - 1 / factor);
  const isClear = sizeOf(perOldShare / step.expected) > Math.max(0.01, 3 * usualMove(step));
  if (!isClear || !(sizeOf(step.close / perOldShare) < sizeOf(step.ratio) / 2)) return undefined;
  const cause = `A dividend of ${priceText(dividend.cash)} is listed on the day of a ${splitText(factor)} split, but the close (${closesText(step)}) bears out ${priceText(dividend.cash / factor)}. It seems to be per share before the split.`;
  return findingOn([dividend], 1 / factor, cause, `Make it ${priceText(dividend.cash / factor)} a share`);
}
