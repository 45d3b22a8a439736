<script lang="ts">
  import RuleCosts from './RuleCosts.svelte';
  import WithChoices from '../WithChoices.svelte';

  let { indexId }: { indexId: string } = $props();
</script>

<WithChoices {indexId}>
  {#snippet children(choices)}<RuleCosts {indexId} {choices} />{/snippet}
</WithChoices>
