<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';
  import { GLOSSARY, type GlossaryTerm } from './glossary';
  import Popover from './Popover.svelte';

  interface Props {
    term?: GlossaryTerm;
    /** For a word that the glossary lacks. */
    definition?: string;
    /** Without children an icon is shown, and this says what it explains. */
    label?: string;
    children?: Snippet;
  }

  let { term, definition, label, children: word }: Props = $props();
</script>

<Popover>
  {#snippet trigger(target)}
    {#if word}
      <button {...target} type="button" class="word">{@render word()}</button>
    {:else}
      <button {...target} type="button" class="icon no-print" aria-label="Explain {label}">
        <Info size={13} aria-hidden="true" />
      </button>
    {/if}
  {/snippet}
  <span role="status">{term ? GLOSSARY[term] : definition}</span>
</Popover>

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    letter-spacing: inherit;
    text-align: inherit;
    cursor: help;
  }
  @media screen {
    .word {
      text-decoration: underline dotted var(--border-control) 1px;
      text-underline-offset: 0.25em;
    }
  }
  .icon > :global(svg) {
    width: 0.8125rem;
    height: auto;
  }
  .icon {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    color: var(--text-muted);
    vertical-align: middle;
  }
  span {
    display: block;
    padding: 0.625rem var(--space-3);
    white-space: pre-line;
  }
</style>
