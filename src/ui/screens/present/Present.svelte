<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Maximize from '@lucide/svelte/icons/maximize';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { indexStory } from '../analytics/indexStory.svelte';
  import Loaded from '../../app/Loaded.svelte';
  import { recordOf } from '../../app/library.svelte';
  import DemoBadge from '../../kit/controls/DemoBadge.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Letterhead from '../documents/Letterhead.svelte';
  import { formatDay } from '../../kit/format/date';
  import { href, navigate, route, setQuery } from '../../kit/routing/router.svelte';
  import WhatIfView from '../whatif/WhatIfView.svelte';
  import HoldingsSlide from './HoldingsSlide.svelte';
  import { commandOf, type Command } from './keys';
  import PerformanceSlide from './PerformanceSlide.svelte';
  import RiskSlide from './RiskSlide.svelte';
  import SmallPrint from './SmallPrint.svelte';
  import { roomFor, scaleFor, takeStage, toggleFullScreen } from './stage';
  import TradesSlide from './TradesSlide.svelte';

  let { indexId }: { indexId: string } = $props();

  const SLIDES = [
    { key: 'performance', label: 'Performance' },
    { key: 'holdings', label: 'Holdings' },
    { key: 'risk', label: 'Risk' },
    { key: 'what-if', label: 'What if' },
    { key: 'trades', label: 'Trades' },
  ];

  let stage: HTMLElement;

  const story = indexStory(() => indexId);
  const name = $derived(recordOf('indices', indexId)?.book.name ?? 'Present');
  const at = $derived(
    Math.max(
      0,
      SLIDES.findIndex(({ key }) => key === route.query.get('slide')),
    ),
  );
  const slide = $derived(SLIDES[at].key);
  const hidden = $derived(route.query.has('hide'));
  const portfolioId = $derived(route.query.get('portfolio') ?? undefined);
  const exit = $derived(
    href(portfolioId ? ['portfolios', portfolioId] : ['indices', indexId, 'performance']),
  );
  const scale = $derived(scaleFor(innerWidth.current ?? 0, innerHeight.current ?? 0));
  const room = $derived(roomFor(innerWidth.current ?? 0, innerHeight.current ?? 0));

  // Leaves no steps in the history, so that Back cannot bring hidden amounts into view.
  function show(position: number): void {
    if (SLIDES[position]) setQuery({ slide: SLIDES[position].key }, { replace: true });
    stage.scrollTo(0, 0);
  }

  const ACTIONS: Record<Command, () => void> = {
    next: () => show(at + 1),
    previous: () => show(at - 1),
    first: () => show(0),
    last: () => show(SLIDES.length - 1),
    amounts: () => setQuery({ hide: hidden ? undefined : '' }, { replace: true }),
    fullScreen: toggleFullScreen,
    exit: () => navigate(exit),
  };

  function onkeydown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (!command) return;
    event.preventDefault();
    ACTIONS[command]();
  }

  // After a slider or a chart is used with the mouse, the arrow keys go on turning slides.
  function onpointerup(): void {
    if (document.activeElement?.matches('[type=range], [role=slider]')) {
      setTimeout(() => stage?.focus({ preventScroll: true }));
    }
  }

  onMount(takeStage);
  $effect.pre(() => {
    const { style } = document.documentElement;
    style.setProperty('font-size', `${100 * scale}%`);
    return () => style.removeProperty('font-size');
  });
</script>

<svelte:head><title>{name}</title></svelte:head>
<svelte:window {onkeydown} {onpointerup} />

<div class="present" style:--chart-zoom={scale}>
  <header class="row spread">
    <div class="row">
      <h1>{name}</h1>
      {#if story.value?.demo}<DemoBadge />{/if}
    </div>
    <Letterhead />
  </header>

  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must be reachable by keyboard) -->
  <section class="stage stack" aria-label={SLIDES[at].label} tabindex="0" bind:this={stage}>
    <Loaded from={story}>
      {#snippet children({ view, held })}
        {#if slide === 'performance'}<PerformanceSlide {view} {room} />
        {:else if slide === 'holdings'}<HoldingsSlide {held} {room} />
        {:else if slide === 'risk'}<RiskSlide {view} {room} />
        {:else if slide === 'what-if'}
          <WhatIfView {indexId} large />
        {:else}<TradesSlide {portfolioId} {hidden} {room} />{/if}
      {/snippet}
    </Loaded>
  </section>

  <footer class="row spread">
    <nav class="row tight" aria-label="Slides">
      <Button
        variant="ghost"
        icon={ChevronLeft}
        label="Previous slide (←)"
        disabled={at === 0}
        onclick={ACTIONS.previous}
      />
      {#each SLIDES as { key, label }, position (key)}
        <button
          type="button"
          aria-current={position === at ? 'step' : undefined}
          onclick={() => show(position)}
        >
          {label}
        </button>
      {/each}
      <Button
        variant="ghost"
        icon={ChevronRight}
        label="Next slide (→)"
        disabled={at === SLIDES.length - 1}
        onclick={ACTIONS.next}
      />
      <span class="visually-hidden" role="status">{SLIDES[at].label}, {at + 1} of {SLIDES.length}</span>
    </nav>
    <div class="row tight">
      {#if story.value}
        <SmallPrint {...story.value}>Hypothetical, as of {formatDay(story.value.held.day)}</SmallPrint>
      {/if}
      <Button
        variant="ghost"
        icon={hidden ? EyeOff : Eye}
        label="Hide amounts (H)"
        aria-pressed={hidden}
        onclick={ACTIONS.amounts}
      />
      {#if document.fullscreenEnabled}
        <Button variant="ghost" icon={Maximize} label="Full screen (F)" onclick={toggleFullScreen} />
      {/if}
      <Button variant="ghost" icon={X} label="Stop presenting (Esc)" href={exit} />
    </div>
  </footer>
</div>

<style>
  .present {
    --stat-size: 1.625rem;
    --name-width: 8em;
    --table-inset: 0px;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100dvh;
    background: var(--surface);
  }
  header,
  .stage,
  footer {
    padding-inline: clamp(0.75rem, 3.5vw, 4rem);
  }
  header {
    padding-block: var(--space-4) var(--space-2);
  }
  h1 {
    overflow-wrap: anywhere;
  }
  .stage {
    position: relative;
    padding-block: var(--space-3);
    outline-offset: -2px;
    overflow-y: auto;
  }
  .stage :global(.split) {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--space-6);
  }
  /* A chart keeps its crosshair, and loses its menus. */
  .stage :global(figure .head > .no-print) {
    display: none;
  }
  @media (max-aspect-ratio: 1), (max-width: 900px) {
    .stage :global(.split) {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  footer {
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
  }
  nav > button {
    padding: var(--space-1) var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-muted);
    font-weight: 500;
  }
  nav > button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
