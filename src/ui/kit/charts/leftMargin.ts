import type { Tick } from './chart';
import { widest } from './text';

/** The room that a value axis and its label need. */
export function leftMargin(ticks: readonly Tick[], axisLabel?: string): number {
  return Math.ceil(Math.max(16, widest(ticks.map(({ label }) => label)))) + (axisLabel ? 30 : 10);
}
