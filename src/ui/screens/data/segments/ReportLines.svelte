<script lang="ts">
  import type { ShownReport } from '../../../../engine/data/segments/segmentsView';
  import { engine } from '../../../app/engine';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import { toastError } from '../../../kit/controls/toast.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatNumber, formatPercent } from '../../../kit/format/number';
  import { undoable } from '../undoable';

  type Props = { dataSetId: string; report: ShownReport; fact: string; theme: string };
  type Breakdown = ShownReport['breakdowns'][number];

  let { dataSetId, report, fact, theme }: Props = $props();

  const AXES = { segment: 'By segment', product: 'By product', geography: 'By region' };
  /** Less is rounding. */
  const LEAST_REST = 0.0002;

  const { symbols, name, form, period, day, total, currency, breakdowns, counted } = $derived(report);
  const used = $derived(breakdowns.find(({ lines }) => lines.some(({ isTicked }) => isTicked)));
  const inMillions = (amount: number): string => formatNumber(amount / 1e6, total < 1e8 ? 1 : 0);

  function tick({ axis }: Breakdown, line: string, isTicked: boolean): void {
    const edit = engine.tickSegment(dataSetId, {
      symbols,
      period,
      fact,
      line: { axis, name: line },
      isTicked,
    });
    undoable(`${line} ${isTicked ? 'counts' : 'no longer counts'} as ${theme}.`, edit).catch(toastError);
  }
</script>

<Card
  flush
  title="{name}: {counted ? `${formatPercent(counted.share, 1)} ${theme}` : `tick what counts as ${theme}`}"
  subtitle="{form} for the year to {formatDay(period)}, known from {formatDay(day)}. Revenue of {inMillions(
    total,
  )} million {currency}."
>
  {#key `${symbols[0]} ${period} ${fact}`}
    {#each breakdowns as breakdown, at (at)}
      {@const { axis, lines, rest } = breakdown}
      {@const isClosed = used !== undefined && used !== breakdown}
      <table class="table">
        <thead>
          <tr>
            <th>{AXES[axis]}{breakdowns[at - 1]?.axis === axis ? ', another way' : ''}</th>
            <th class="numeric figure">{currency} million</th>
            <th class="numeric figure">Share</th>
          </tr>
        </thead>
        <tbody>
          {#each lines as line (line.name)}
            <tr>
              <th scope="row" style:padding-left="{1 + 1.5 * line.depth}rem">
                <Checkbox
                  label={line.name}
                  checked={line.isTicked || line.isIncluded}
                  disabled={isClosed || line.isIncluded}
                  onchange={(checked) => tick(breakdown, line.name, checked)}
                />
              </th>
              <td class="numeric" class:muted={isClosed}>{inMillions(line.revenue)}</td>
              <td class="numeric" class:muted={isClosed}>{formatPercent(line.share, 1)}</td>
            </tr>
          {/each}
          {#if Math.abs(rest) > LEAST_REST * total}
            <tr class="muted">
              <th scope="row" class="rest">{rest > 0 ? 'Not divided' : 'Less eliminations'}</th>
              <td class="numeric">{inMillions(rest)}</td>
              <td class="numeric">{rest > 0 ? formatPercent(rest / total, 1) : ''}</td>
            </tr>
          {/if}
        </tbody>
      </table>
    {/each}
  {/key}
  {#if breakdowns.length > 1}
    <p class="small muted">Each list divides the same revenue, so only one can be ticked for a theme.</p>
  {/if}
</Card>

<style>
  thead th:first-child,
  p {
    padding-left: 1rem;
  }
  .rest {
    padding-left: 2.5rem;
  }
  .figure {
    width: 6.5rem;
  }
  p {
    padding-bottom: var(--space-3);
  }
</style>
