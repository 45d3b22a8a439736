<script lang="ts">
  import type { WhatIf } from '../../engine/scenario/whatIf';
  import Stat from '../controls/Stat.svelte';
  import { figuresIn, type FigureKey } from './figures';

  /** The few differences that stay in view with the chart. */
  let { result }: { result: WhatIf } = $props();

  const keys: FigureKey[] = $derived([
    result.original.cagr === undefined ? 'totalReturn' : 'cagr',
    'volatility',
    result.outlook ? 'fromToday' : 'maxDrawdown',
    'annualTurnover',
    'count',
  ]);
  const figures = $derived(figuresIn([result.scenario]).filter(({ key }) => keys.includes(key)));
</script>

<div class="stats" role="group" aria-label="The scenario in figures">
  {#each figures as { key, label, format, formatDifference } (key)}
    {@const [now, was] = [format(result.scenario[key]), format(result.original[key])]}
    <Stat
      {label}
      value={now}
      note={now === was ? 'As the original' : `${formatDifference(result.difference[key])} from ${was}`}
    />
  {/each}
</div>
