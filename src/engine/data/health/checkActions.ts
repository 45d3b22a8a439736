import { splitFactor } from '../market/adjustPrice';
import { isCashPayment } from '../market/corporateAction';
import type { MarketEvent } from '../market/market';
import { percentText } from '../../text/numbers';
import type { Finding } from './finding';
import { adjustEarlierCloses, makeDistribution, removeAction } from './fixes';
import { closesText, expectedAfter, sizeOf, usualMove, type Step } from './step';
import { moveText, priceText, splitText } from './wording';

/** Payments and splits smaller than these shares of the price are lost in an ordinary day's move. */
const TESTABLE_PAYMENT = 0.05;
const TESTABLE_SPLIT = 0.1;
const LARGE_DIVIDEND = 0.1;
/** An action is tested only if it should move the price by this many usual moves. */
const USUAL_MOVES = 5;

type Diagnosis = Omit<Finding, 'symbol' | 'day'>;

function valuePaid({ type, cash, action }: MarketEvent): number {
  return type === 'spin_off' ? (action.ratio ?? 0) * (action.price ?? 0) : cash;
}

/** The share of the price that a payment takes, after any split that comes before it. */
function sharePaid({ before, events }: Step, event: MarketEvent): number {
  return valuePaid(event) / expectedAfter(before, events.slice(0, events.indexOf(event)));
}

/** Whether the close fits far better with the event left out. */
function fitsWithout(step: Step, event: MarketEvent): boolean {
  const others = step.events.filter((other) => other !== event);
  const without = expectedAfter(step.before, others);
  return (
    sizeOf(step.close / without) < sizeOf(step.ratio) / 2 &&
    sizeOf(step.expected / without) > USUAL_MOVES * usualMove(step)
  );
}

function checkSplit(step: Step, event: MarketEvent): Diagnosis | undefined {
  const { security, ratio } = step;
  const factor = splitFactor(event.action);
  if (sizeOf(factor) < TESTABLE_SPLIT || sizeOf(ratio) < TESTABLE_SPLIT) return undefined;
  const explains = (power: number): boolean => sizeOf(ratio / factor ** power) < sizeOf(factor) / 4;
  const split = `A ${splitText(factor)} split is listed`;
  const finding = { kind: 'split', doubt: ratio - 1 } as const;
  if (security.priceBasis !== 'traded') {
    if (!explains(-1)) return undefined;
    return {
      ...finding,
      cause: `${split} and the closes should allow for it, but they move ${moveText(ratio)}. The vendor did not adjust them.`,
      fixes: [adjustEarlierCloses(step.day, factor)],
    };
  }
  if (explains(2) && event.type === 'split') {
    const turned = { ...event.action, ratio: 1 / factor };
    return {
      ...finding,
      cause: `${split}, but the close goes ${closesText(step)}. The ratio looks upside down.`,
      fixes: [{ label: `Make it ${splitText(1 / factor)}`, remove: [event.action], add: [turned] }],
    };
  }
  if (!fitsWithout(step, event)) return undefined;
  return {
    ...finding,
    cause: `${split}, but the close goes only ${closesText(step)}. The closes may already allow for it, or it is wrongly dated.`,
    fixes: [
      { label: 'Treat the closes as split-adjusted', priceBasis: 'split_adjusted' },
      removeAction(event),
    ],
  };
}

function checkPayment(step: Step, event: MarketEvent): Diagnosis | undefined {
  const share = sharePaid(step, event);
  if (!(share >= TESTABLE_PAYMENT && share < Infinity)) return undefined;
  const amount = valuePaid(event);
  const noun = event.type === 'spin_off' ? 'spin-off' : event.type.replace('_', ' ');
  const payment = `${noun} of ${priceText(amount)} (${percentText(share, 2)} of the price)`;
  // Measured against the holding's value before the payment, which is what the index's weight refers to.
  const doubt = share < 1 && step.expected > 0 ? (step.ratio - 1) * (1 - share) : share;

  const split = step.events.find(({ action }) => splitFactor(action) > 1);
  if (split && step.ratio > 1 + TESTABLE_SPLIT && (fitsWithout(step, event) || fitsWithout(step, split))) {
    return {
      kind: 'booked_twice',
      cause: `A ${splitText(splitFactor(split.action))} split and a ${payment} are both listed, but the close (${closesText(step)}) bears out only one. It looks like one spin-off, booked twice.`,
      doubt,
      fixes: [removeAction(event), removeAction(split)],
    };
  }
  if (step.ratio > 1 + TESTABLE_PAYMENT && fitsWithout(step, event)) {
    const inCents = { ...event.action, amount: (event.action.amount ?? 0) / 100 };
    const rescale = { label: 'Divide the amount by 100', remove: [event.action], add: [inCents] };
    return {
      kind: 'dividend',
      cause: `A ${payment} is listed, but the price does not fall by it: the close goes ${closesText(step)}.`,
      doubt,
      fixes: [removeAction(event), ...(share > 0.3 && isCashPayment(event.type) ? [rescale] : [])],
    };
  }
  if (event.type !== 'dividend' || share < LARGE_DIVIDEND || isRegular(step, event)) return undefined;
  return {
    kind: 'large_dividend',
    cause: `An ordinary ${payment} is probably a spin-off or a special dividend. As it stands it inflates the yield, and price return takes it as a loss.`,
    doubt: -share,
    fixes: makeDistribution(step, amount, { remove: [event.action] }),
  };
}

/** A dividend like the one before is large only because the price has collapsed. */
function isRegular({ security }: Step, event: MarketEvent): boolean {
  const previous = security.events.findLast(({ type, day }) => type === 'dividend' && day < event.day);
  return (
    previous !== undefined &&
    event.cash <= previous.cash * 1.1 &&
    previous.cash < previous.priceBefore * LARGE_DIVIDEND
  );
}

/** Tests the actions of one step against its closes. */
export function checkActions(step: Step): Finding | undefined {
  if (step.before === 0 || step.close === 0) return undefined;
  for (const check of [checkPayment, checkSplit]) {
    for (const event of step.events) {
      const diagnosis = check(step, event);
      if (diagnosis) return { symbol: step.security.symbol, day: event.day, ...diagnosis };
    }
  }
  return undefined;
}
