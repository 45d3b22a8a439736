<script lang="ts">
  import Notice from '../../kit/controls/Notice.svelte';
  import FirstFew from '../../kit/controls/FirstFew.svelte';
  import { spellDates } from '../../kit/format/date';
  import { plural } from '../../kit/format/number';

  let { warnings }: { warnings: readonly string[] } = $props();
</script>

{#if warnings.length > 0}
  <Notice tone="warning" title="{plural(warnings.length, 'note')} from the calculation">
    <FirstFew items={warnings.map(spellDates)} few={2} />
  </Notice>
{/if}
