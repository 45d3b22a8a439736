<script lang="ts">
  import { formatSignedPercent } from '../format/number';
  import type { Box, ChartProps, Figures, Format } from './chart';
  import ChartFrame from './ChartFrame.svelte';
  import type { Cursor } from './cursor';
  import { shade } from './shade';
  import { textWidth, widest } from './text';
  import { extentOf } from './valueAxis';

  interface Props extends ChartProps {
    rows: readonly string[];
    columns: readonly string[];
    /** By row, then column. Null or NaN leaves a cell blank. */
    values: readonly ArrayLike<number | null>[];
    format?: Format;
    /** Shades by distance from zero, in two colours; otherwise from the lowest value to the highest. */
    signed?: boolean;
    /** The last column holds totals, which are set in bold and not shaded. */
    totals?: boolean;
    rowLabel?: string;
    columnLabel?: string;
    valueLabel?: string;
    onpick?: (row: number, column: number) => void;
  }

  let {
    rows,
    columns,
    values,
    format = (value) => formatSignedPercent(value, 1),
    signed = true,
    totals,
    rowLabel,
    columnLabel,
    valueLabel = 'Value',
    onpick,
    height: given,
    ...frame
  }: Props = $props();

  let width = $state(720);

  const top = $derived(columnLabel ? 38 : 20);
  const height = $derived(given ?? top + rows.length * 26);
  const left = $derived(widest(rows) + (rowLabel ? 30 : 10));
  const cellWidth = $derived((width - left) / columns.length);
  const cellHeight = $derived((height - top) / rows.length);
  const [low, high] = $derived(
    extentOf(values.map((row) => Array.from(row).slice(0, totals ? -1 : undefined))),
  );
  const columnStep = $derived(Math.ceil((widest(columns) + 4) / cellWidth));
  const rowStep = $derived(Math.ceil(14 / cellHeight));

  const cells = $derived(
    rows.flatMap((_, row) =>
      columns.map((_, column) => {
        const value = values[row]?.[column] ?? NaN;
        const [x, y] = [left + column * cellWidth, top + row * cellHeight];
        const box: Box = { left: x, top: y, right: x + cellWidth, bottom: y + cellHeight };
        const strength = signed ? value / Math.max(-low, high) : (value - low) / (high - low);
        const text = Number.isFinite(value) ? format(value) : '';
        return {
          row,
          column,
          box,
          text,
          total: totals && column === columns.length - 1,
          ...shade(strength || 0, signed),
        };
      }),
    ),
  );
  const worded = $derived(cellHeight >= 14 && cells.every(({ text }) => textWidth(text) <= cellWidth));
  const named = (label: string | undefined, value: string): string => (label ? `${label} ${value}` : value);

  const table = (): Figures => ({
    columns: [rowLabel ?? '', ...columns],
    rows: rows.map((name, row) => [name, ...Array.from(values[row] ?? [])]),
  });

  const cursor: Cursor = $derived({
    count: cells.length,
    stride: columns.length,
    locate: (x, y) =>
      cells.findIndex(({ box }) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom),
    readout: (at) => {
      const { row, column, box, text } = cells[at];
      return {
        title: `${named(columnLabel, columns[column])}, ${named(rowLabel, rows[row])}`,
        x: box.left > width / 2 ? box.left : Math.min(box.right, width / 2),
        shape: box,
        rows: [{ label: valueLabel, value: text || 'none' }],
      };
    },
    onpick: onpick && ((at) => onpick(cells[at].row, cells[at].column)),
  });
</script>

<ChartFrame {...frame} {height} bind:width {cursor} {table}>
  <g text-anchor="middle">
    {#if columnLabel}<text x={(left + width) / 2} y="12">{columnLabel}</text>{/if}
    {#if rowLabel}<text transform="translate(11,{(top + height) / 2}) rotate(-90)">{rowLabel}</text>{/if}
    {#each columns as name, at (at)}
      {#if at % columnStep === 0}<text x={left + (at + 0.5) * cellWidth} y={top - 7}>{name}</text>{/if}
    {/each}
    {#each rows as name, at (at)}
      {#if at % rowStep === 0}<text x={left - 8} y={top + (at + 0.5) * cellHeight + 4} text-anchor="end">
          {name}
        </text>{/if}
    {/each}
    {#each cells as { box, text, total, color, opacity }, at (at)}
      {#if text && !total}
        <rect
          x={box.left + 1}
          y={box.top + 1}
          width={Math.max(1, cellWidth - 2)}
          height={Math.max(1, cellHeight - 2)}
          rx="2"
          fill-opacity={opacity}
          style:fill={color}
        />
      {/if}
      {#if worded}
        <text
          x={box.left + cellWidth / 2}
          y={box.top + cellHeight / 2 + 4}
          font-weight={total ? 600 : 400}
          style:fill="var(--text)"
        >
          {text}
        </text>
      {/if}
    {/each}
  </g>
</ChartFrame>
