<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { isoDate, type Day } from '../../../../engine/calendar/day';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import DateField from '../../../kit/controls/DateField.svelte';
  import Loaded from '../../../app/Loaded.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { hrefWith, setQuery } from '../../../kit/routing/router.svelte';
  import AuditLevels from './AuditLevels.svelte';
  import AuditLines from './AuditLines.svelte';
  import AuditMove from './AuditMove.svelte';
  import LedgerTable from './LedgerTable.svelte';
  import { dayWithin } from '../../common/links';
  import type { TabProps } from '../tab';
  import VariantSwitch from '../../common/VariantSwitch.svelte';
  import { VARIANT_LABELS } from '../../common/labels';

  let { indexId, summary }: Pick<TabProps, 'indexId' | 'summary'> = $props();

  const { variant, currency } = $derived(summary);
  const day = $derived(dayWithin('audit', summary));
  const result = resource(() => engine.indexAudit(indexId, day, variant));

  const show = (to: Day = summary.to): void => setQuery({ audit: isoDate(to) });

  // The audit is opened from far down other tabs.
  $effect(() => scrollTo(0, 0));
</script>

<div class="row spread no-print">
  <div class="row tight">
    <VariantSwitch {summary} />
    <DateField label="Audit a day" inline value={day} min={summary.from} max={summary.to} onchange={show} />
    <Button
      icon={ChevronLeft}
      label="Previous trading day"
      disabled={result.value?.previous === undefined}
      onclick={() => show(result.value?.previous)}
    />
    <Button
      icon={ChevronRight}
      label="Next trading day"
      disabled={result.value?.next === undefined}
      onclick={() => show(result.value?.next)}
    />
  </div>
  <Button href={hrefWith({ audit: undefined })}>Show the whole ledger</Button>
</div>

<Loaded from={result}>
  {#snippet children(audit)}
    <Card flush><AuditLevels {audit} {variant} {currency} /></Card>
    {#if audit.move && audit.move.stocks.length > 0}
      <Card><AuditMove move={audit.move} hasEvents={audit.events.length > 0} /></Card>
    {/if}
    {#each [audit.events, audit.lastChange] as rows, earlier (earlier)}
      {#if rows.length > 0}
        <Card flush>
          <LedgerTable
            {indexId}
            title={earlier ? 'Where the divisor comes from' : 'On this day'}
            subtitle={earlier
              ? `Before this day, the divisor of ${VARIANT_LABELS[variant].toLowerCase()} last moved on ${formatDay(rows[0].day)}`
              : `Actions and reviews, with the divisor of ${VARIANT_LABELS[variant].toLowerCase()}`}
            {rows}
            {variant}
          />
        </Card>
      {/if}
    {/each}
    <Card flush><AuditLines {indexId} {audit} {currency} /></Card>
  {/snippet}
</Loaded>
