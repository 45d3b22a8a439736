<script lang="ts">
  import type { Proof } from '../../../../engine/portfolio/account/statement';
  import { capitalised } from '../../../../engine/text/capitalised';
  import Notice from '../../../kit/controls/Notice.svelte';
  import { spellDates } from '../../../kit/format/date';

  /** `of` names the statement, where there may be several. */
  let { proof, of }: { proof: Proof; of?: string } = $props();
</script>

<Notice tone={proof.agrees ? 'success' : proof.agrees === false ? 'warning' : 'info'}>
  {spellDates(of ? `${of}: ${proof.summary}` : capitalised(proof.summary))}.
</Notice>
