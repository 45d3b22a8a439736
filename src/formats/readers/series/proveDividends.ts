import { isoDate } from '../../../engine/calendar/day';
import { lastOnOrBefore } from '../../../engine/calendar/lastOnOrBefore';
import { shortList } from '../../../engine/text/lists';
import { deriveActions, tickOf } from './deriveActions';
import type { Dividend, History, Split } from './history';

/** A listed dividend and the step in the adjusted close differ by less than this through rounding and method. */
const AGREES = Math.log(1.3);
const IS_FACTOR = 0.06;
const LARGEST_SPLIT = 60;

/** The split that turns the dividend that the closes show into the one that is listed. */
function splitBetween(listed: Dividend, shown: number, splits: readonly Split[]): number | undefined {
  const ratio = listed.amount / shown;
  const productFrom = (first: number): number =>
    splits.reduce((all, { day, ratio }) => (day >= first ? all * ratio : all), 1);
  const known = [
    productFrom(listed.day),
    productFrom(listed.day + 1),
    productFrom(listed.day) / productFrom(listed.day + 1),
  ];
  const whole = ratio > 1 ? [Math.round(ratio), 1.5] : [];
  return [...known, ...known.map((each) => 1 / each), ...whole.filter((each) => each <= LARGEST_SPLIT)].find(
    (factor) => Math.abs(ratio / factor - 1) < IS_FACTOR,
  );
}

/**
 * Checks listed dividends against the steps in the adjusted close. One that is off by just a split's ratio is on
 * the other side of that split from the closes, and is restated. Any other that differs is named.
 */
export function provenDividends(history: History, splits: readonly Split[]): readonly Dividend[] {
  const { table, symbol, series, adjusted, dividends } = history;
  const derived = adjusted && dividends.length > 0 ? deriveActions(series, adjusted, splits) : undefined;
  if (!adjusted || !derived || table.choices.dividendBasis) return dividends;
  const shownOn = new Map(derived.dividends.map(({ day, amount }) => [day, amount]));
  const tick = tickOf(adjusted);
  const [restated, doubtful]: string[][] = [[], []];
  const proven = dividends.map((listed) => {
    const { day, amount } = listed;
    const [shown, at] = [shownOn.get(day), lastOnOrBefore(series.days, day)];
    const isAlone =
      !listed.currency &&
      !listed.capitalGain &&
      dividends.every((other) => other === listed || other.day !== day);
    const isClear = shown !== undefined && shown / series.closes[at] > (20 * tick) / adjusted[at];
    if (!isAlone || !isClear || Math.abs(Math.log(amount / shown)) < AGREES) return listed;
    const factor = splitBetween(listed, shown, splits);
    (factor ? restated : doubtful).push(
      `${amount} on ${isoDate(day)} (the step shows ${Number(shown.toPrecision(3))})`,
    );
    return factor ? { ...listed, amount: Number((amount / factor).toPrecision(12)) } : listed;
  });
  if (restated.length > 0)
    table.warn(
      `dividends of ${symbol} are per share of the other side of a split, as its adjusted close shows, and are restated to fit its closes: ${shortList(restated, 3)}.`,
    );
  if (doubtful.length > 0)
    table.warn(
      `dividends of ${symbol} do not fit the steps in its adjusted close, and are read as listed: ${shortList(doubtful, 3)}.`,
    );
  return proven;
}

/** CRSP gives a spin-off as a dividend of its value, and again as a factor on the price, though no share is split. */
export function withSpinOffs(history: History): History {
  const { series, dividends, splits } = history;
  if (!history.table.layout.vendor?.crsp) return history;
  const isFactorOf = ({ day, amount, spinOff }: Dividend, split: Split): boolean => {
    const share = amount / series.closes[lastOnOrBefore(series.days, day)];
    return split.day === day && Math.abs(share / (split.ratio - 1) - 1) < (spinOff ? 0.5 : 0.1);
  };
  return {
    ...history,
    dividends: dividends.map((each) =>
      splits.some((split) => isFactorOf(each, split)) ? { ...each, spinOff: true } : each,
    ),
    splits: splits.filter((split) => !dividends.some((each) => isFactorOf(each, split))),
  };
}
