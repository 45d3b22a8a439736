import { isoDate } from '../../calendar/day';
import { splitFactor } from '../market/adjustPrice';
import { isCashPayment, type CorporateAction } from '../market/corporateAction';

/** Vendors date one event a few days apart, by its record or its payment. */
const NEAR_DAYS = 4;

function isClose(a: number | undefined, b: number | undefined, tolerance: number): boolean {
  return a === b || (a !== undefined && b !== undefined && Math.abs(a - b) <= tolerance * Math.abs(b));
}

function isIdentical(a: CorporateAction, b: CorporateAction): boolean {
  const fields = [
    'day',
    'type',
    'amount',
    'amountBasis',
    'capitalGain',
    'currency',
    'ratio',
    'price',
    'otherSymbol',
    'treatment',
  ] as const;
  return fields.every((field) => a[field] === b[field]);
}

/** The same payment or split, though perhaps rounded, named or dated a little differently. */
function isAlike(a: CorporateAction, b: CorporateAction): boolean {
  if (Math.abs(a.day - b.day) > NEAR_DAYS) return false;
  if (isCashPayment(a.type) && isCashPayment(b.type)) {
    return (a.day === b.day || a.type === b.type) && isClose(a.amount, b.amount, 0.005);
  }
  return splitFactor(a) !== 1 && isClose(splitFactor(a), splitFactor(b), 0.001);
}

function isAllGain({ amount, capitalGain }: CorporateAction): boolean {
  return capitalGain !== undefined && capitalGain === amount;
}

function isSameSlot(a: CorporateAction, b: CorporateAction): boolean {
  // A fund's income and its capital gain are paid on one day, and may come in two files.
  if (isAllGain(a) ? b.capitalGain === undefined : isAllGain(b) && a.capitalGain === undefined) return false;
  return a.day === b.day && a.type === b.type && (a.type !== 'spin_off' || a.otherSymbol === b.otherSymbol);
}

function describe({ type, day, amount, ratio, price, treatment }: CorporateAction): string {
  const details = [amount, ratio, price, treatment].filter((each) => each !== undefined).join(', ');
  return `${type.replace('_', ' ')}${details && ` (${details})`} of ${isoDate(day)}`;
}

/**
 * One security's actions from two sources. Each incoming action updates at most one older one, so an event
 * listed in both counts once, while two on one day in one source both stay.
 */
export function mergeActions(
  old: readonly CorporateAction[],
  incoming: readonly CorporateAction[],
  onDifference: (message: string) => void,
): CorporateAction[] {
  const byDay = new Map<number, CorporateAction[]>();
  for (const action of old) byDay.set(action.day, [...(byDay.get(action.day) ?? []), action]);
  const pairs = new Map<CorporateAction, CorporateAction>();
  let unmatched = incoming;
  for (const matches of [isIdentical, isAlike, isSameSlot]) {
    unmatched = unmatched.filter((action) => {
      const near = Array.from(
        { length: 2 * NEAR_DAYS + 1 },
        (_, at) => byDay.get(action.day + at - NEAR_DAYS) ?? [],
      );
      const match = near.flat().find((each) => !pairs.has(each) && matches(each, action));
      if (match) pairs.set(match, action);
      return !match;
    });
  }

  const updated = old.map((before) => {
    const after = pairs.get(before);
    if (!after || isIdentical(before, after)) return before;
    // As paid is the surer figure, and differs from a restated one by design.
    if (before.amountBasis !== after.amountBasis) return after.amountBasis ? before : after;
    // A download cannot know what the user has since decided of an action.
    const addsNothing =
      after.treatment === undefined && after.currency === undefined && after.type !== 'special_dividend';
    if (before.day === after.day && isAlike(before, after) && addsNothing && before.type !== after.type)
      return before;
    const rounding = before.day === after.day && before.type === after.type && isAlike(before, after);
    if (!rounding) onDifference(`the ${describe(before)} is now the ${describe(after)}`);
    const knowsLess = (before.treatment && !after.treatment) || (before.capitalGain && !after.capitalGain);
    return knowsLess && rounding ? before : after;
  });
  // Two older dividends of one day, which the newer source gives as one sum, must not outlive it.
  const summed = old
    .filter((before) => !pairs.has(before) && isCashPayment(before.type))
    .filter((part) => {
      const [other, sum] =
        [...pairs].find(([each]) => each.day === part.day && isCashPayment(each.type)) ?? [];
      return other && sum && isClose((part.amount ?? 0) + (other.amount ?? 0), sum.amount, 0.005);
    });
  return [...updated.filter((action) => !summed.includes(action)), ...unmatched];
}
