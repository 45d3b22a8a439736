<script lang="ts">
  import type { Audit, AuditedLevel } from '../../../../engine/index/results/auditDay';
  import type { Variant } from '../../../../engine/rules/ruleBook';
  import Badge from '../../../kit/controls/Badge.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import Term from '../../../kit/controls/Term.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatDecimal } from '../../../kit/format/number';
  import { VARIANT_LABELS } from '../../common/labels';

  let { audit, variant, currency }: { audit: Audit; variant: Variant; currency: string } = $props();

  function figure(
    label: string,
    text: (level: AuditedLevel) => string,
    decimals?: number,
  ): Column<AuditedLevel> {
    return {
      key: label,
      label,
      value: text,
      format: (level) => formatDecimal(text(level), decimals),
      numeric: true,
    };
  }

  const columns: Column<AuditedLevel>[] = $derived([
    { key: 'variant', label: 'Level', value: (level) => VARIANT_LABELS[level.variant], cell: name },
    figure(`Value of holdings, ${currency}`, () => audit.value, 2),
    { ...figure('÷ Divisor', (level) => level.divisor, 8), term: 'divisor' },
    { ...figure('Recomputed', (level) => level.recomputed, 8), optional: true },
    figure('Published', (level) => level.published),
    { key: 'check', label: 'Check', value: (level) => (level.agrees ? 'Agrees' : 'Differs'), cell: check },
  ]);
</script>

{#snippet name(level: AuditedLevel)}<Term term={level.variant}>
    {VARIANT_LABELS[level.variant]}
  </Term>{/snippet}

{#snippet check({ agrees }: AuditedLevel)}
  <Badge tone={agrees ? 'positive' : 'negative'}>{agrees ? 'Agrees' : 'Differs'}</Badge>
{/snippet}

<DataTable
  name="Audited levels"
  title="The level on {formatDay(audit.day)}"
  subtitle="Recomputed from the lines below in exact decimal arithmetic{audit.isUnderlying
    ? '. These are the levels before the overlay.'
    : ''}"
  rows={audit.levels}
  {columns}
  highlight={(level) => level.variant === variant}
/>
