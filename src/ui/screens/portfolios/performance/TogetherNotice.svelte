<script lang="ts">
  import type { Story } from '../../../../engine/meeting/story';
  import Notice from '../../../kit/controls/Notice.svelte';

  let { story }: { story: Story } = $props();
</script>

{#if story.accounts.length > 1}
  <Notice>These figures are for all {story.accounts.length} accounts of {story.title} together.</Notice>
{/if}
