<script lang="ts">
  import type { Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import type { TradeOff } from '../../../../engine/portfolio/household/tradeOff';
  import XYChart from '../../../kit/charts/XYChart.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import { formatPercent } from '../../../kit/format/number';
  import { formatWholeDollars } from '../money';
  import { changeRules } from '../trading/changeAccounts';
  import { job } from '../trading/job.svelte';
  import { accountsOf } from '../trading/proposalOf.svelte';
  import Working from '../trading/Working.svelte';
  import YearsPlan from './YearsPlan.svelte';

  let { portfolio }: { portfolio: Portfolio } = $props();

  const MEASURES = { drift: 'drift', tracking: 'tracking error' };

  const budget = $derived(portfolio.rules.gainsBudget);
  const curve = job({
    inputs: () =>
      accountsOf(portfolio).map((one) => ({ ...one, rules: { ...one.rules, gainsBudget: undefined } })),
    long: () => true,
    run: (worker, onProgress) => worker.tradeOff(portfolio.id, onProgress),
  });

  function sentenceOf({ points, measure }: TradeOff): string {
    const whole = points[points.length - 1];
    if (points.length < 2)
      return `Moving all at once ${whole.tax > 0 ? `costs ${formatWholeDollars(whole.tax)} in` : 'costs no'} tax, and no smaller budget would lower that.`;
    const part =
      points.slice(0, -1).find((point) => point.budget === budget) ?? points[(points.length - 1) >> 1];
    const cost = part.tax > 0 ? `For ${formatWholeDollars(part.tax)}` : 'For no tax';
    return `Moving all at once costs ${formatWholeDollars(whole.tax)} in tax, and leaves ${formatPercent(whole.distance, 1)} of ${MEASURES[measure]}. ${cost} you get to ${formatPercent(part.distance, 1)}.`;
  }
</script>

<div class="columns">
  <Card title="What getting closer costs">
    <Working job={curve} label="Trying budgets">
      {#if curve.value}
        {@const { points, measure, undated } = curve.value}
        {@const picked = points.find((point) => point.budget === budget)}
        <p>{sentenceOf(curve.value)}</p>
        {#if points.length > 1}
          <XYChart
            title="Tax against {MEASURES[measure]}"
            subtitle="Pick a point to set its gains budget and get its list{undated
              ? '. Lots with no date are taxed as short-term'
              : ''}"
            x={points.map(({ tax }) => tax)}
            series={[
              { label: `The ${MEASURES[measure]} left`, values: points.map(({ distance }) => distance) },
            ]}
            xLabel="Tax this year (est.)"
            yLabel={measure === 'drift' ? 'Drift left' : 'Tracking error a year'}
            formatX={formatWholeDollars}
            format={(distance) => formatPercent(distance, 1)}
            baseline={0}
            height={240}
            mark={picked && { x: picked.tax, label: `Budget of ${formatWholeDollars(picked.budget)}` }}
            onpick={(at) => changeRules(portfolio, { gainsBudget: points[at].budget })}
          />
        {/if}
      {/if}
    </Working>
  </Card>
  {#if curve.value && curve.value.points.length > 1}
    <YearsPlan {portfolio} measure={curve.value.measure} />
  {/if}
</div>
