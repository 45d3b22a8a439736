<script lang="ts">
  import { untrack } from 'svelte';
  import type { Backtest } from '../../../../engine/portfolio/backtest/backtest';
  import type { BacktestPlan, Portfolio } from '../../../../engine/portfolio/account/portfolio';
  import { outcomesOf } from '../../../../engine/portfolio/backtest/outcomesOf';
  import { advisoryFeeOf } from '../../../../engine/portfolio/target/followedIndices';
  import { spawnWorker, wasStopped, type ExtraWorker } from '../../../app/engine';
  import { library } from '../../../app/library.svelte';
  import { hypotheticalNotice } from '../../../app/notice';
  import TimeSeriesChart from '../../../kit/charts/TimeSeriesChart.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import { GLOSSARY } from '../../../kit/controls/glossary';
  import Notice from '../../../kit/controls/Notice.svelte';
  import Progress from '../../../kit/controls/Progress.svelte';
  import Stat from '../../../kit/controls/Stat.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { formatDay, spellDates } from '../../../kit/format/date';
  import { formatNumber, formatPercent, plural } from '../../../kit/format/number';
  import { afterFeeText, caption } from '../../common/labels';
  import BacktestForm from './BacktestForm.svelte';
  import { savePortfolio } from '../savePortfolio';
  import { formatWholeDollars } from '../money';
  import OutcomeTable from './OutcomeTable.svelte';

  let { portfolio }: { portfolio: Portfolio } = $props();

  const FIRST_PLAN: BacktestPlan = {
    amount: 100_000,
    flow: 0,
    flowEvery: 'month',
    advisoryFee: 0,
    rebalancing: 'quarter',
    driftLimit: 0.05,
  };

  let result = $state.raw<Backtest & { fee: number }>();
  let error = $state.raw<Error>();
  let progress = $state<number>();
  let worker: ExtraWorker | undefined;

  const plan = $derived({
    ...(portfolio.backtest ?? FIRST_PLAN),
    advisoryFee: advisoryFeeOf(library, portfolio) ?? 0,
  });
  const planText = $derived(JSON.stringify(plan));
  /** What an extra worker knows only as of its start. */
  const recordsText = $derived(
    JSON.stringify([portfolio.rules, portfolio.target, library.dataSets, library.indices, library.scenarios]),
  );

  function stop(): void {
    worker?.stop();
    worker = progress = undefined;
  }

  function cancel(): void {
    stop();
    result = undefined;
  }

  async function run(): Promise<void> {
    // An idle worker is kept, as it has the market and the index at hand.
    if (progress !== undefined) stop();
    const own = (worker ??= spawnWorker());
    [progress, error] = [0, undefined];
    try {
      const fee = plan.advisoryFee;
      const test = await own.engine.portfolioBacktest(portfolio.id, plan, (done) => {
        if (worker === own && progress !== undefined) progress = done;
      });
      result = { ...test, fee };
    } catch (thrown) {
      if (wasStopped(thrown)) return;
      [result, error] = [undefined, thrown instanceof Error ? thrown : new Error(String(thrown))];
    }
    progress = undefined;
  }

  /** The account has one advisory fee, here as in its proposal. */
  function onchange(change: Partial<BacktestPlan>): void {
    const { advisoryFee } = change;
    const meeting = advisoryFee === undefined ? portfolio.meeting : { ...portfolio.meeting, advisoryFee };
    savePortfolio(portfolio, { backtest: { ...plan, ...change }, meeting }).catch(toastError);
  }

  $effect(() => {
    void recordsText;
    return stop;
  });
  $effect(() => {
    void [planText, recordsText];
    untrack(run);
  });
</script>

<div class="with-panel">
  <div class="stack">
    {#if error}
      <Notice tone="warning">{spellDates(error.message)}</Notice>
    {:else if result}
      {@const { account, paidIn, fee, targetName, emptiedOn, rebalanceDays } = result}
      {@const outcomes = outcomesOf(result, fee)}
      {#if emptiedOn !== undefined}
        <Notice tone="warning">
          The account could not pay what was due on {formatDay(emptiedOn)}, so the test ends there.
        </Notice>
      {/if}
      {#if result.hasOverlay}
        <Notice>
          The target’s level has an overlay. The account takes its exposure only on the days that it trades,
          never borrows, earns nothing on cash and pays no decrement.
        </Notice>
      {/if}
      <Card>
        <TimeSeriesChart
          title="The account against its target"
          subtitle={caption(
            'Value, with the same money paid in and out',
            fee > 0 && `both ${afterFeeText(fee)}`,
            'hypothetical',
          )}
          series={[
            { label: 'Account', color: 'var(--series-2)', ...account },
            { label: 'Target', color: 'var(--series-1)', ...outcomes.targetLine },
            { label: 'Net paid in', color: 'var(--series-muted)', dashed: true, ...paidIn },
          ]}
          markers={rebalanceDays.map((day) => ({ day, label: 'Rebalanced' }))}
          format={formatWholeDollars}
        />
        <div class="stats">
          <Stat label="Advisory fees" value={formatWholeDollars(result.advisoryFees)} />
          <Stat
            label="Trading costs"
            value={formatWholeDollars(result.tradingCosts)}
            note={plural(result.trades, 'trade')}
          />
          <Stat label="Rebalances" value={formatNumber(rebalanceDays.length, 0)} />
          <Stat
            label="Tracking error"
            value={formatPercent(result.trackingError)}
            definition={GLOSSARY.trackingError}
          />
        </div>
      </Card>
      <OutcomeTable
        subtitle="{formatDay(account.days[0])} to {formatDay(account.days[account.days.length - 1])}"
        rows={[
          { label: 'Account, after fees and costs', ...outcomes.account },
          ...(fee > 0
            ? [{ label: `${targetName}, after the advisory fee`, ...outcomes.targetAfterFee }]
            : []),
          { label: `${targetName}, before fees`, ...outcomes.target },
        ]}
      />
      <p class="small muted">{hypotheticalNotice()}</p>
    {:else}
      <Card><p class="muted">The account’s history appears here once the test has run.</p></Card>
    {/if}
  </div>
  <Card title="How the account is run">
    <BacktestForm {plan} {onchange} />
    {#if progress !== undefined}
      <Progress label="Running the test" value={progress} oncancel={cancel} />
    {:else if !result && !error}
      <Button variant="primary" onclick={run}>Run the test</Button>
    {/if}
  </Card>
</div>
