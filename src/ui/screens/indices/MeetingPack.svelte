<script lang="ts">
  import Lazy from '../../app/Lazy.svelte';

  let props: { indexIds?: string[]; onclose: () => void } = $props();
</script>

<Lazy load={() => import('../settings/MeetingPackDialog.svelte')} {props} />
