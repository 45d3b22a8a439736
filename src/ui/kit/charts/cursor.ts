import type { Box } from './chart';

/** What the cursor says of one point or shape. */
export interface Readout {
  readonly title: string;
  readonly x: number;
  /** The shape to outline. Without one, a vertical line is drawn at `x`. */
  readonly shape?: Box;
  readonly rows: readonly { label: string; value: string; color?: string; y?: number }[];
  readonly notes?: readonly string[];
}

/** How a chart is read by pointer and keyboard. */
export interface Cursor {
  /** Where a crosshair and a brush are drawn. */
  box?: Box;
  /** How many points or shapes there are to step through. */
  count: number;
  /** The one at a position, or -1. */
  locate: (x: number, y: number) => number;
  readout: (at: number) => Readout;
  /** How far the up and down keys step. */
  stride?: number;
  /** `y` is absent when the keyboard picks. */
  onpick?: (at: number, y?: number) => void;
  onbrush?: (from: number, to: number) => void;
}
