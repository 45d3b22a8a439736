<script lang="ts" module>
  import type { Snippet } from 'svelte';

  /** What a block is asked to print: its rows `from` up to `to`, with `extra` pixels for its chart. */
  export interface Portion {
    readonly from: number;
    readonly to: number;
    readonly extra: number;
  }

  export interface Block {
    readonly key: string;
    readonly content: Snippet<[Portion]>;
    /** It may break between the rows of its first table's body. */
    readonly breaks?: boolean;
    /** How many pixels taller its chart may be drawn, to fill a page. */
    readonly grows?: number;
  }
</script>

<script lang="ts">
  import { tick, type ComponentProps } from 'svelte';
  import { paginate, type Page } from './paginate';
  import Sheet from './Sheet.svelte';

  interface Props extends Omit<ComponentProps<typeof Sheet>, 'children'> {
    /** The pages are laid out again for each new list. */
    blocks: readonly Block[];
    laidOut: boolean;
  }

  let { blocks, laidOut = $bindable(), ...sheet }: Props = $props();

  const GAP = 16;
  const WIDEST_GAP = 44;
  /** A printer's rounding must not tip a page over. */
  const MARGIN = 14;
  const WHOLE: Portion = { from: 0, to: Infinity, extra: 0 };

  let laid = $state.raw<{ blocks: readonly Block[]; pages: readonly Page[] }>();
  let measuring = $state(false);
  let trial = $state<HTMLElement>();

  async function layOut(wanted: readonly Block[]): Promise<void> {
    await document.fonts.ready;
    measuring = true;
    // The first lets the charts take their widths, and the second their heights.
    await tick();
    await tick();
    if (!trial || wanted !== blocks) return;
    const heightOf = (selector: string): number =>
      trial?.querySelector<HTMLElement>(selector)?.offsetHeight ?? 0;
    const measured = [...trial.querySelectorAll<HTMLElement>('.block')].map((element, at) => {
      const body = wanted[at].breaks ? element.querySelector('tbody') : null;
      const count = body?.rows.length ?? 0;
      const tall = body?.offsetHeight ?? 0;
      return { height: element.offsetHeight - tall, rows: Array<number>(count).fill(tall / count) };
    });
    const room = heightOf('.page') - heightOf('.head') - heightOf('.foot') - MARGIN;
    laid = { blocks: wanted, pages: paginate(measured, room, GAP) };
    measuring = false;
  }

  /** What a page has to spare goes to its charts, and then between its blocks. */
  function filled({ pieces, spare }: Page, all: readonly Block[]): { share: number; gap: number } {
    const most = pieces.reduce((sum, { block }) => sum + (all[block].grows ?? 0), 0);
    const taken = Math.min(most, spare * 0.8);
    return {
      share: most > 0 ? taken / most : 0,
      gap: Math.min(WIDEST_GAP, GAP + (spare - taken) / pieces.length),
    };
  }

  $effect(() => {
    void layOut(blocks);
  });
  $effect(() => {
    laidOut = laid?.blocks === blocks;
  });
</script>

{#if measuring}
  <div class="trial" aria-hidden="true" bind:this={trial}>
    <div class="page"></div>
    <Sheet {...sheet}>
      {#each blocks as { key, content } (key)}<div class="block">{@render content(WHOLE)}</div>{/each}
    </Sheet>
  </div>
{/if}
{#each laid?.pages ?? [] as page, at (at)}
  {@const all = laid?.blocks ?? []}
  {@const { share, gap } = filled(page, all)}
  <Sheet {...sheet}>
    <div class="blocks" style:--gap="{gap}px">
      {#each page.pieces as { block, from, to } (all[block].key)}
        {@const { content, breaks, grows = 0 } = all[block]}
        <div class="block">
          {@render content({ from, to: breaks ? to : Infinity, extra: Math.floor(grows * share) })}
        </div>
      {/each}
    </div>
  </Sheet>
{/each}

<style>
  .trial {
    position: absolute;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }
  .page {
    height: 9.9in;
  }
  .block {
    display: flow-root;
  }
  .blocks > .block + .block {
    margin-top: var(--gap);
  }
</style>
