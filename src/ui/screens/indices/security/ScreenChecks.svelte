<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { ScreenCheck } from '../../../../engine/index/review/decisionsOf';
  import Explained from '../../../kit/controls/Explained.svelte';
  import { spellDates } from '../../../kit/format/date';

  let { checks }: { checks: readonly ScreenCheck[] } = $props();
</script>

<table class="table" aria-label="Screens">
  <tbody>
    {#each checks as { rule, passed, finding }, at (at)}
      {@const Icon = passed ? Check : X}
      <tr>
        <td class={['mark', passed ? 'positive' : 'negative']}>
          <Icon size={16} role="img" aria-label={passed ? 'Passed' : 'Failed'} />
        </td>
        <th scope="row"><Explained text={rule} /></th>
        <td class={passed ? 'muted' : 'negative'}>{spellDates(finding)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  th,
  td {
    padding-block: var(--space-1);
  }
  .mark {
    width: 1rem;
    padding: 0;
    line-height: 0;
  }
</style>
