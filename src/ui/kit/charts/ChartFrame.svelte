<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';

  import Menu from '../controls/Menu.svelte';
  import { saveTableItems } from '../controls/saveTable';
  import type { ChartProps, Figures, Key } from './chart';
  import type { Cursor } from './cursor';
  import CursorLayer from './CursorLayer.svelte';
  import { FONT_SIZE } from './text';

  interface Props extends ChartProps {
    height: number;
    /** The drawing's width in its own units, which `--chart-zoom` on an ancestor enlarges. */
    width: number;
    legend?: readonly Key[];
    table: () => Figures;
    /** The chart's own controls, which follow the caller's toolbar. */
    controls?: Snippet;
    /** SVG content. */
    children: Snippet;
    cursor: Cursor;
  }

  let {
    title,
    subtitle,
    hideTitle,
    plain,
    height,
    width = $bindable(),
    legend = [],
    table,
    toolbar,
    controls,
    children,
    cursor,
  }: Props = $props();

  let figure: HTMLElement;
  let svg: SVGSVGElement;

  function measure(element: HTMLElement): () => void {
    const read = (): void => {
      const zoom = Number(getComputedStyle(element).getPropertyValue('--chart-zoom')) || 1;
      if (element.clientWidth > 0) width = element.clientWidth / zoom;
    };
    read();
    const observer = new ResizeObserver(() => requestAnimationFrame(read));
    observer.observe(element);
    return () => observer.disconnect();
  }

  const items = [
    ...(['png', 'svg'] as const).map((type) => ({
      label: `Save as ${type.toUpperCase()}`,
      onselect: async () => (await import('./saveChart')).saveChart(type, figure, svg, title, subtitle),
    })),
    ...saveTableItems(() => ({ name: title, ...table() }), 'Save figures'),
  ];
</script>

<figure class="stack tight" aria-label={title} bind:this={figure}>
  {#if !(hideTitle && plain)}
    <div class="head">
      <div class="heading row">
        {#if !hideTitle}<div class="titles">
            <h2>{title}</h2>
            {#if subtitle}<p class="small muted">{subtitle}</p>{/if}
          </div>
        {/if}
        {#if !plain && toolbar}<div class="row tight no-print">{@render toolbar()}</div>{/if}
        {#if !plain && controls}<div class="row tight no-print">{@render controls()}</div>{/if}
      </div>
      {#if !plain}<div class="no-print">
          <Menu label="Save chart: {title}" icon={Download} hideLabel {items} />
        </div>{/if}
    </div>
  {/if}
  {#if legend.length > 0}
    <ul class="row small muted">
      {#each legend as { label, color, dashed }, at (at)}
        <li><span data-key={label} class:dashed style:background={color}></span>{label}</li>
      {/each}
    </ul>
  {/if}
  <div class="plot" {@attach measure}>
    <svg
      viewBox="0 0 {width} {height}"
      font-size={FONT_SIZE}
      role="img"
      aria-label="Chart: {title}"
      bind:this={svg}
    >
      {@render children()}
    </svg>
    {#if !plain}<CursorLayer label={title} {width} {height} {...cursor} />{/if}
  </div>
</figure>

<style>
  figure {
    break-inside: avoid;
  }
  .head {
    display: flex;
    gap: var(--space-2);
    margin-bottom: var(--space-1);
  }
  .heading.row {
    flex: 1;
    align-items: start;
    column-gap: var(--space-5);
    min-width: 0;
  }
  /* Sized without its text, so that the controls hold still when the subtitle changes. */
  .titles {
    flex: 1 1 14rem;
  }
  .heading > .row {
    min-height: var(--control-height);
  }
  ul.row {
    row-gap: 0;
    padding: 0;
    list-style: none;
  }
  li span {
    display: inline-block;
    width: 0.625em;
    height: 0.625em;
    margin-right: 0.375em;
    border-radius: 2px;
    scale: 1.2;
  }
  li .dashed {
    mask: linear-gradient(to right, #000 35%, transparent 0 65%, #000 0);
  }
  .plot {
    position: relative;
  }
  svg {
    display: block;
    width: 100%;
    background: var(--surface);
    fill: var(--text-muted);
  }
</style>
