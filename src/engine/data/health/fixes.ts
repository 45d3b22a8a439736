import { civilDate, isoDate, type Day } from '../../calendar/day';
import type { Calendar } from '../../calendar/Calendar';
import type { CorporateAction } from '../market/corporateAction';
import type { MarketEvent, Security } from '../market/market';
import type { Fix } from './finding';
import type { Step } from './step';
import { priceText, splitText } from './wording';

/** Makes a vendor's closes allow for a split that they missed. */
export function adjustEarlierCloses(day: Day, ratio: number): Fix {
  return {
    label: `Adjust earlier closes for the ${splitText(ratio)} split`,
    scale: [{ from: -Infinity, until: day, closes: 1 / ratio, volumes: ratio }],
  };
}

export function makeSplit({ security, day }: Step, ratio: number): Fix {
  return {
    ...(security.priceBasis !== 'traded' && adjustEarlierCloses(day, ratio)),
    label: `Make it a ${splitText(ratio)} split`,
    add: [{ day, symbol: security.symbol, type: 'split', ratio }],
  };
}

/** Books `amount` per share as a spin-off, or as a special dividend. */
export function makeDistribution({ security, day }: Step, amount: number, rest: Omit<Fix, 'label'>): Fix[] {
  const { symbol } = security;
  const otherSymbol = `${symbol}-SPIN${civilDate(day).year}`;
  const spinOff: CorporateAction = { day, symbol, type: 'spin_off', otherSymbol, ratio: 1, price: amount };
  return [
    { ...rest, label: `Make it a spin-off worth ${priceText(amount)}`, add: [spinOff] },
    {
      ...rest,
      label: `Make it a special dividend of ${priceText(amount)}`,
      add: [{ day, symbol, type: 'special_dividend', amount }],
    },
  ];
}

export function removeAction({ action, type }: MarketEvent): Fix {
  return { label: `Remove the ${type.replace('_', type === 'spin_off' ? '-' : ' ')}`, remove: [action] };
}

/** Drops the closes after `lastDay`, and takes the security out of the universe unless an action does. */
export function endSeries(calendar: Calendar, { symbol, absences }: Security, lastDay: Day): Fix {
  const day = calendar.addTradingDays(lastDay, 1);
  const isRemoved = absences.some(({ from, until }) => from <= day && until === Infinity);
  return {
    label: `End the series on ${isoDate(lastDay)}`,
    drop: { from: lastDay + 1, until: Infinity },
    add: isRemoved ? [] : [{ day, symbol, type: 'delisting' }],
  };
}
