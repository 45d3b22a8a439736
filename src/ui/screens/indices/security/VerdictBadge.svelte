<script lang="ts">
  import type { Decision } from '../../../../engine/index/review/decisionsOf';
  import Badge from '../../../kit/controls/Badge.svelte';

  let { decision }: { decision: Decision } = $props();

  const VERDICTS = {
    added: ['Added', 'positive'],
    deleted: ['Deleted', 'negative'],
    in: ['In', 'accent'],
    out: ['Out', 'neutral'],
  } as const;

  const [label, tone] = $derived(VERDICTS[decision.change ?? decision.status]);
</script>

<Badge {tone}>{label}</Badge>
