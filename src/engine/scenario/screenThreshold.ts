import type { Measure } from '../rules/measure';
import type { Screen } from '../rules/screen';

/** The number in a screen that a scenario can move. */
interface ScreenThreshold {
  /** Names the screen by what it tests. Saved scenarios hold it, so its form must not change. */
  readonly key: string;
  readonly value: number;
  moveTo(value: number): Screen;
}

function measureKey(measure: Measure): string {
  if (measure.kind === 'fact') return `fact:${measure.name}`;
  if (measure.kind === 'score') return `score:${measure.label}`;
  return 'months' in measure ? `${measure.kind}:${measure.months}` : measure.kind;
}

/** Members keep the same leeway: in proportion where both numbers are positive, otherwise by distance. */
function movedBuffer(members: number, from: number, to: number): number {
  if (to === from) return members;
  return from > 0 && to >= 0 && members >= 0 ? (members * to) / from : members + to - from;
}

export function screenThreshold(screen: Screen): ScreenThreshold | undefined {
  if (screen.off) return undefined;
  switch (screen.kind) {
    case 'threshold':
      return {
        key: `${measureKey(screen.measure)} ${screen.test}`,
        value: screen.value,
        moveTo: (value) =>
          typeof screen.members === 'number'
            ? { ...screen, value, members: movedBuffer(screen.members, screen.value, value) }
            : { ...screen, value },
      };
    case 'trading_record':
      return { key: screen.kind, value: screen.minimum, moveTo: (minimum) => ({ ...screen, minimum }) };
    case 'dividend_record':
      return {
        key: screen.kind,
        value: screen.minimumOfPriorYear,
        moveTo: (minimumOfPriorYear) => ({ ...screen, minimumOfPriorYear }),
      };
    default:
      return undefined;
  }
}
