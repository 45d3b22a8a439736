<script lang="ts">
  import type { PerformanceView } from '../../../../workers/analytics/handlers';
  import { capitalised } from '../../../engine/text/capitalised';
  import { afterFeeText } from '../common/labels';
  import { SUMMARY_FIGURES } from './figures';
  import FigureStats from './FigureStats.svelte';

  let { view, figures = SUMMARY_FIGURES }: { view: PerformanceView; figures?: typeof SUMMARY_FIGURES } =
    $props();

  const { own, afterFee, benchmark } = $derived(view);
</script>

{#if afterFee}
  <div class="stack tight">
    <h3>{capitalised(afterFeeText(afterFee.fee))}</h3>
    <FigureStats {figures} values={afterFee.own.summary} beside={afterFee.benchmark?.summary} />
  </div>
  <div class="stack tight">
    <h3>Before the fee</h3>
    <FigureStats {figures} values={own.summary} beside={benchmark?.summary} />
  </div>
{:else}
  <FigureStats {figures} values={own.summary} beside={benchmark?.summary} />
{/if}
