<script lang="ts">
  import type { Box, Key } from './chart';
  import { linesEach } from './roomForNames';
  import { spreadLabels } from './spreadLabels';
  import { fitText, LINE_HEIGHT as LINE, wrapText } from './text';

  interface Props {
    box: Box;
    /** The room to the right of the box. */
    room: number;
    /** A label may be blank where a legend names the series. */
    ends: readonly (Key & { y: number; value?: string })[];
  }

  let { box, room, ends }: Props = $props();

  const INDENT = 17;

  const blocks = $derived.by(() => {
    const most = linesEach(ends.length, box.bottom);
    return ends.map(({ label, value, y, color }) => {
      const width = room - INDENT;
      const names = most > 2 ? wrapText(label, width) : [fitText(label, width)];
      const lines = [...names.filter(Boolean), ...(value ? [value] : [])];
      return { lines, value, y, color, height: lines.length * LINE + (lines.length > 1 ? 5 : 1) };
    });
  });
  const tops = $derived(spreadLabels(blocks, 0, box.bottom + 4));
</script>

{#each blocks as { lines, value, color }, at (at)}
  <rect
    x={box.right + 9}
    y={tops[at] + 2}
    width="3"
    height={lines.length * LINE - 2}
    rx="1.5"
    style:fill={color}
  />
  {#each lines as line, row (row)}
    <text
      x={box.right + INDENT}
      y={tops[at] + (row + 1) * LINE - 1.5}
      font-weight={line === value ? 600 : 400}
      style:fill={line === value ? 'var(--text)' : undefined}
    >
      {line}
    </text>
  {/each}
{/each}
