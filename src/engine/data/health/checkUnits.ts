import { isoDate } from '../../calendar/day';
import { shortList } from '../../text/lists';
import { counted } from '../../text/numbers';
import type { Finding, Fix } from './finding';
import { makeSplit } from './fixes';
import { closesText, sizeOf, type Step } from './step';

const MINOR_PER_MAJOR = 100;

export function isUnitFlip({ ratio }: Step): boolean {
  return Math.abs(sizeOf(ratio) - Math.log(MINOR_PER_MAJOR)) < 0.25;
}

/** One finding for all the steps of a series that change its units, as from pence to pounds. */
export function checkUnits(flips: readonly Step[]): Finding {
  const [first] = flips;
  let power = 0;
  const spans = [{ from: -Infinity, power }];
  for (const { day, ratio } of flips) spans.push({ from: day, power: (power += ratio > 1 ? 1 : -1) });
  const powers = spans.map((span) => span.power);
  const rescale = (label: string, to: number): Fix => ({
    label,
    scale: spans.map(({ from, power: own }, k) => ({
      from,
      until: spans[k + 1]?.from ?? Infinity,
      closes: MINOR_PER_MAJOR ** (to - own),
      volumes: 1,
    })),
  });
  const fixes = [
    rescale('Multiply the low closes by 100', Math.max(...powers)),
    rescale('Divide the high closes by 100', Math.min(...powers)),
  ];
  if (first.ratio > 1) fixes.reverse();
  if (flips.length === 1)
    fixes.push(makeSplit(first, first.ratio > 1 ? 1 / MINOR_PER_MAJOR : MINOR_PER_MAJOR));
  const later = flips.slice(1).map(({ day }) => isoDate(day));
  const again =
    later.length > 0 ? ` They flip ${counted(later.length, 'more time')}: ${shortList(later, 5)}.` : '';
  return {
    kind: 'unit_flip',
    symbol: first.security.symbol,
    day: first.day,
    cause: `The close goes ${closesText(first)}, a factor of 100. The units seem to flip, as between pence and pounds.${again}`,
    doubt: first.ratio - 1,
    fixes,
  };
}
