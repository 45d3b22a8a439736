<script lang="ts">
  import Sweep from './Sweep.svelte';
  import WithChoices from '../WithChoices.svelte';

  let { indexId }: { indexId: string } = $props();
</script>

<WithChoices {indexId}>
  {#snippet children(choices)}<Sweep {indexId} {choices} />{/snippet}
</WithChoices>
