<script lang="ts">
  import Card from '../../../kit/controls/Card.svelte';
  import FreeFileList from '../import/FreeFileList.svelte';
  import ImportButtons from '../import/ImportButtons.svelte';
</script>

<Card
  title="Beyond the survivors"
  subtitle="With a list of members over time, the index holds only those of each day, and says how many have no prices."
>
  {#snippet actions()}<ImportButtons compact label="Import a list" />{/snippet}
  <FreeFileList files={['members']} />
</Card>
