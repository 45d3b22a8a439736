<script lang="ts">
  import Workbench from './Workbench.svelte';
  import WithChoices from './WithChoices.svelte';

  type Props = {
    indexId: string;
    /** The saved scenario to start from, if the address names none. */
    scenarioId?: string;
    /** For a client's eyes: no links, and no names of saved scenarios, which may be those of other clients. */
    large?: boolean;
  };

  let { indexId, scenarioId, large = false }: Props = $props();
</script>

<WithChoices {indexId}>
  {#snippet children(choices)}<Workbench {indexId} {scenarioId} {large} {choices} />{/snippet}
</WithChoices>
