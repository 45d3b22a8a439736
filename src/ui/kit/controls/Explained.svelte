<script lang="ts">
  import { spellDates } from '../format/date';
  import type { GlossaryTerm } from './glossary';
  import Term from './Term.svelte';

  /** A sentence whose trade words each open their definition. */
  let { text }: { text: string } = $props();

  const WORDS: Record<string, GlossaryTerm> = {
    adtv: 'adtv',
    beta: 'beta',
    divisor: 'divisor',
    'effective day': 'effectiveDay',
    'float cap': 'floatCap',
    'free float': 'freeFloat',
    'market cap': 'marketCap',
    'price return': 'pr',
    'pricing day': 'pricingDay',
    'selection day': 'selectionDay',
    'total return after withholding tax': 'ntr',
    'total return': 'gtr',
    turnover: 'turnover',
    'weight day': 'weightDay',
  };

  const parts = $derived(spellDates(text).split(new RegExp(`\\b(${Object.keys(WORDS).join('|')})\\b`, 'i')));
</script>

{#each parts as part, at (at)}
  {#if at % 2 === 1}<Term term={WORDS[part.toLowerCase()]}>{part}</Term>{:else}{part}{/if}
{/each}
