<script lang="ts">
  import type { Proof } from '../../../../engine/portfolio/account/statement';
  import Notice from '../../../kit/controls/Notice.svelte';

  let { proofs }: { proofs: readonly Proof[] } = $props();
</script>

{#each proofs as { summary, agrees }, at (at)}
  <Notice tone={agrees === undefined ? 'info' : agrees ? 'success' : 'warning'}>{summary}</Notice>
{/each}
