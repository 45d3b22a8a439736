<script lang="ts">
  import { sliceSeries } from '../../../engine/analytics/series';
  import { engine } from '../../app/engine';
  import Loaded from '../../app/Loaded.svelte';
  import { resource } from '../../app/resource.svelte';
  import { startLevel } from '../../kit/charts/startLevel';
  import TimeSeriesChart from '../../kit/charts/TimeSeriesChart.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import { formatPercent } from '../../kit/format/number';
  import { route } from '../../kit/routing/router.svelte';
  import { periodIn } from '../analytics/request';
  import { VARIANT_LABELS } from '../common/labels';
  import type { TabProps } from './tab';

  let { indexId, summary }: Omit<TabProps, 'book'> = $props();

  const HEIGHT = 220;

  const view = resource(() => engine.indexOverlay(indexId, summary.variant));
  const { from, to } = $derived(periodIn(route.query.get('range'), summary));
</script>

<Loaded from={view}>
  {#snippet children({ phrase, lacksRate, underlying, exposures })}
    <div class="columns">
      <Card>
        <TimeSeriesChart
          title="With and without the overlay"
          subtitle="{VARIANT_LABELS[
            summary.variant
          ]}, {summary.currency}, before any fee, from the same start"
          yLabel="Level"
          height={HEIGHT}
          ranges={false}
          series={[
            { label: 'With', ...sliceSeries(summary.series, from, to) },
            { label: 'Without', color: 'var(--series-2)', ...sliceSeries(underlying, from, to) },
          ]}
          adjust={(cut) => startLevel(cut)}
        />
        <p class="small muted">
          The overlay is {phrase}. Holdings, turnover, income and the ledger are those of the index without
          it.
        </p>
      </Card>
      {#if exposures}
        <Card>
          <TimeSeriesChart
            title="Exposure"
            subtitle="The share of the index that is in its holdings after each close"
            yLabel="Invested"
            height={HEIGHT}
            ranges={false}
            baseline={1}
            series={[{ label: 'Exposure', ...sliceSeries(exposures, from, to) }]}
            format={(share) => formatPercent(share, 0)}
          />
          <p class="small muted">
            Below 100% the rest is in cash. Above it, the excess is borrowed.
            {lacksRate
              ? 'The data has no interest rate for this, so both are at 0%.'
              : 'Both are at the data’s interest rate.'}
          </p>
        </Card>
      {/if}
    </div>
  {/snippet}
</Loaded>
