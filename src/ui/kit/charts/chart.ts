import type { Snippet } from 'svelte';
import type { Table } from '../../../engine/Table';

/** What every chart takes. */
export interface ChartProps {
  /** Also names the saved files. */
  title: string;
  /** Units, period or as-of date. A saved picture carries it too. */
  subtitle?: string;
  hideTitle?: boolean;
  /** In pixels. The width is the container's. */
  height?: number;
  /** No controls, for a document. */
  plain?: boolean;
  toolbar?: Snippet;
}

/** The numbers behind a picture. */
export type Figures = Omit<Table, 'name'>;

export type Format = (value: number) => string;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Tick {
  readonly at: number;
  readonly label: string;
}

export interface Key {
  readonly label: string;
  readonly color: string;
  readonly dashed?: boolean;
}

const PALETTE_SIZE = 8;

/** The palette in order, then again in paler shades. */
export function seriesColor(position: number): string {
  const color = `var(--series-${(position % PALETTE_SIZE) + 1})`;
  return position < PALETTE_SIZE ? color : `color-mix(in srgb, ${color} 50%, var(--border-strong))`;
}

export function withColors<S extends { color?: string }>(series: readonly S[]): (S & { color: string })[] {
  return series.map((one, position) => ({ ...one, color: one.color ?? seriesColor(position) }));
}
