<script lang="ts">
  import type { Box } from './chart';
  import type { Cursor } from './cursor';

  interface Props extends Cursor {
    label: string;
    width: number;
    height: number;
  }

  let {
    label,
    width,
    height,
    box = { left: 0, top: 0, right: width, bottom: height },
    count,
    locate,
    readout,
    stride = 1,
    onpick,
    onbrush,
  }: Props = $props();

  const LEAST_DRAG = 6;

  let active = $state(-1);
  let drag = $state<{ from: number; to: number }>();

  const shown = $derived(active >= 0 && active < count ? readout(active) : undefined);
  const spoken = $derived(
    shown &&
      [shown.title, ...shown.rows.map((row) => `${row.label} ${row.value}`), ...(shown.notes ?? [])].join(
        ', ',
      ),
  );
  const brushing = $derived(
    onbrush && drag && Math.abs(drag.to - drag.from) >= LEAST_DRAG ? drag : undefined,
  );

  const across = (x: number): string => `${(100 * x) / width}%`;
  const down = (y: number): string => `${(100 * y) / height}%`;

  type Pointing = PointerEvent & { currentTarget: HTMLElement };

  function follow(event: Pointing): [number, number] {
    const frame = event.currentTarget.getBoundingClientRect();
    const x = Math.max(box.left, Math.min(box.right, ((event.clientX - frame.left) * width) / frame.width));
    const y = ((event.clientY - frame.top) * height) / frame.height;
    active = count > 0 ? locate(x, y) : -1;
    if (drag) drag.to = x;
    return [x, y];
  }

  // A finger has no hover: its first tap or a slide reads the chart, and a second tap on the spot picks.
  function onpointerdown(event: Pointing): void {
    const before = shown?.x;
    const [x] = follow(event);
    const reading =
      event.pointerType === 'touch' && !(Math.abs((shown?.x ?? NaN) - (before ?? NaN)) < 2 * LEAST_DRAG);
    if (event.button !== 0 || reading) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { from: x, to: x };
  }

  function onpointerup(event: Pointing): void {
    const [x, y] = follow(event);
    if (brushing) onbrush?.(locate(Math.min(brushing.from, x), 0), locate(Math.max(brushing.from, x), 0));
    else if (drag && active >= 0) onpick?.(active, y);
    drag = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const leap = Math.ceil(count / 12);
    const within = (at: number): number => Math.max(0, Math.min(count - 1, at));
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -stride,
      ArrowDown: stride,
      PageUp: -leap,
      PageDown: leap,
      Home: -count,
      End: count,
    }[event.key];
    if (step !== undefined) active = within(active + step);
    else if (event.key === 'Enter' && shown) onpick?.(active);
    else if (event.key === '+' && shown && onbrush)
      onbrush(within(active - 3 * leap), within(active + 3 * leap));
    else if (event.key === 'Escape' && shown) active = -1;
    else return;
    event.preventDefault();
  }
</script>

<div
  class="cursor no-print"
  class:pointer={onpick && shown?.shape}
  role="slider"
  tabindex="0"
  aria-label="Read {label}"
  aria-valuemin={0}
  aria-valuemax={Math.max(0, count - 1)}
  aria-valuenow={Math.max(0, active)}
  aria-valuetext={spoken}
  onfocus={() => active < 0 && (active = onbrush ? count - 1 : 0)}
  onblur={() => (active = -1)}
  onpointermove={follow}
  onpointerleave={(event) => event.pointerType === 'touch' || (active = -1)}
  onpointercancel={() => (drag = undefined)}
  {onpointerdown}
  {onpointerup}
  {onkeydown}
>
  {#snippet area(kind: string, { left, top, right, bottom }: Box)}
    <div
      class={kind}
      style:left={across(left)}
      style:top={down(top)}
      style:width={across(right - left)}
      style:height={down(bottom - top)}
    ></div>
  {/snippet}
  {#if brushing}
    {@render area('brush', {
      ...box,
      left: Math.min(brushing.from, brushing.to),
      right: Math.max(brushing.from, brushing.to),
    })}
  {/if}
  {#if shown}
    {@const flipped = shown.x > width / 2}
    {@const low = shown.shape && shown.shape.top > height / 2}
    {@render area(
      shown.shape ? 'outline' : 'crosshair',
      shown.shape ?? { ...box, left: shown.x, right: shown.x },
    )}
    {#each shown.rows as { y, color }, at (at)}
      {#if y !== undefined}<div
          class="dot"
          style:left={across(shown.x)}
          style:top={down(y)}
          style:background={color}
        ></div>{/if}
    {/each}
    <div
      class="tip floating small"
      style:left={flipped ? undefined : across(shown.x + 12)}
      style:right={flipped ? across(width - shown.x + 12) : undefined}
      style:top={low ? undefined : down(shown.shape?.top ?? box.top)}
      style:bottom={low ? down(height - (shown.shape?.bottom ?? 0)) : undefined}
    >
      <strong>{shown.title}</strong>
      {#each shown.rows as { label, value, color }, at (at)}
        <p class="figure">
          {#if color}<i style:background={color}></i>{/if}<span class="muted">{label}</span><strong
            class="numeric"
          >
            {value}
          </strong>
        </p>
      {/each}
      {#each shown.notes ?? [] as note, at (at)}<p class="muted">{note}</p>{/each}
    </div>
  {/if}
</div>

<style>
  .cursor {
    position: absolute;
    inset: 0;
    border-radius: 2px;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }
  .pointer {
    cursor: pointer;
  }
  .cursor > div {
    position: absolute;
    pointer-events: none;
  }
  .crosshair {
    border-left: 1px solid var(--border-control);
  }
  .outline {
    border: 1px solid var(--text-muted);
    border-radius: 2px;
  }
  .brush {
    border-inline: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 12%, transparent);
  }
  .dot {
    width: 10px;
    height: 10px;
    margin: -5px -4.5px;
    border: 2px solid var(--surface);
    border-radius: 50%;
  }
  .tip {
    z-index: 5;
    display: grid;
    gap: 2px;
    max-width: 22rem;
    padding: var(--space-2) 0.625rem;
  }
  .figure {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }
  .figure strong {
    margin-left: auto;
    padding-left: var(--space-3);
  }
  i {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 2px;
  }
</style>
