<script lang="ts">
  import { growthOf } from '../../../../engine/analytics/series';
  import { summarise } from '../../../../engine/analytics/summarise';
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { PortfolioSeries } from '../../../../engine/portfolio/proposal';
  import { engine } from '../../../app/engine';
  import { resource } from '../../../app/resource.svelte';
  import { startLevel } from '../../../kit/charts/startLevel';
  import type { TimeSeries } from '../../../kit/charts/timeSeries';
  import TimeSeriesChart from '../../../kit/charts/TimeSeriesChart.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { caption } from '../../common/labels';
  import { formatWholeDollars } from '../money';
  import Notes from '../Notes.svelte';
  import OutcomeTable from './OutcomeTable.svelte';
  import Loaded from '../../../app/Loaded.svelte';

  let { portfolio }: { portfolio: Portfolio } = $props();

  const AMOUNT = 10_000;
  const CAVEAT =
    'This is not the account’s record. It takes today’s shares back in time, untraded, while the target changed its members along the way.';

  const history = resource(() => engine.portfolioSeries(portfolio.id));

  function linesOf({
    days,
    values,
    target,
    targetName,
  }: PortfolioSeries): (TimeSeries & ReturnType<typeof growthOf>)[] {
    return [
      { label: 'Today’s holdings', color: 'var(--series-2)', ...growthOf({ days, values }, AMOUNT) },
      ...(target
        ? [{ label: targetName, color: 'var(--series-1)', ...growthOf({ days, values: target }, AMOUNT) }]
        : []),
    ];
  }
</script>

<Loaded from={history}>
  {#snippet children(series)}
    {@const lines = linesOf(series)}
    <Card>
      <TimeSeriesChart
        title="How today’s holdings would have done"
        subtitle={caption(`Growth of ${formatWholeDollars(AMOUNT)}`, 'dividends reinvested', 'hypothetical')}
        series={lines}
        format={formatWholeDollars}
        adjust={(cut) => startLevel(cut, AMOUNT)}
        ranges
        inUrl
      />
    </Card>
    <OutcomeTable
      subtitle="{formatDay(series.days[0])} to {formatDay(series.days[series.days.length - 1])}"
      rows={lines.map((line) => ({
        ...summarise(line),
        label: line.label,
        endValue: line.values[line.values.length - 1],
      }))}
    />
    <Notes notes={[CAVEAT, ...series.notes]} />
  {/snippet}
</Loaded>
