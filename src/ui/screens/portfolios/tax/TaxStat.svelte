<script module lang="ts">
  import type { Gains } from '../../../../engine/portfolio/proposal';
  import { formatWholeDollars } from '../money';

  type Tax = Pick<Gains, 'tax' | 'taxIfLong'>;

  const saves = ({ tax, taxIfLong = tax }: Tax): boolean => Number(tax) < 0 && Number(taxIfLong) < 0;

  export const taxLabel = (gains?: Tax): string => (gains && saves(gains) ? 'Tax saved' : 'Tax');

  /** A range where lots have no date. */
  export function taxText(gains: Tax): string {
    const ends = [gains.tax, gains.taxIfLong ?? gains.tax].map((end) =>
      saves(gains) ? -Number(end) : Number(end),
    );
    return [...new Set(ends.sort((a, b) => a - b).map(formatWholeDollars))].join(' to ');
  }
</script>

<script lang="ts">
  import Stat from '../../../kit/controls/Stat.svelte';
  import { NO_VALUE } from '../../../kit/format/number';

  let { gains }: { gains?: Tax } = $props();
</script>

<Stat
  label="{taxLabel(gains)} (est.)"
  value={gains ? taxText(gains) : NO_VALUE}
  definition="What the trades change in this year’s federal tax. Gains and losses are netted, and a net loss offsets at most $3,000 of income. Lots with no date give a range, from all long-term to all short-term."
/>
