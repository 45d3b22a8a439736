<script lang="ts">
  import Notice from '../../../kit/controls/Notice.svelte';
  import { sentence } from './words';

  let { why }: { why: string } = $props();
</script>

<Notice title="There is no past to show">
  {sentence(why)} Import prices under Data, or check the asset classes under Holdings.
</Notice>
