<script lang="ts">
  import type { Portfolio } from '../../engine/portfolio/portfolio';
  import { recordOf } from '../app/library.svelte';
  import Badge from '../controls/Badge.svelte';

  let { portfolio }: { portfolio: Portfolio } = $props();
</script>

{#if recordOf('dataSets', portfolio.dataSetId ?? '')?.demo}<Badge tone="warning">Demo data</Badge>{/if}
