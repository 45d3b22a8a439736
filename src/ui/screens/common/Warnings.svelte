<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { spellDates } from '../../kit/format/date';

  interface Props {
    /** The most telling first, as only that shows until the rest are asked for. */
    warnings: readonly string[];
    tone?: 'info' | 'warning';
    open?: boolean;
    /** The button's words, where opening shows more than the notes. */
    opener?: string;
    actions?: Snippet;
  }

  let { warnings, tone = 'info', open = $bindable(false), opener, actions: more }: Props = $props();

  const notes = $derived([...new Set(warnings.map(spellDates))]);
</script>

{#if notes.length > 0}
  <Notice {tone}>
    {#if open && notes.length > 1}
      <ul>
        {#each notes as note (note)}<li>{note}</li>{/each}
      </ul>
    {:else}
      <p class:folded={!open && notes.length > 1}>{notes[0]}</p>
    {/if}
    {#snippet actions()}
      {@render more?.()}
      {#if notes.length > 1 || opener}
        <Button small aria-expanded={open} onclick={() => (open = !open)}>
          {open ? 'Hide details' : (opener ?? `${notes.length - 1} more`)}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/if}

<style>
  @media screen {
    .folded {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
</style>
