<script lang="ts">
  import type { KnownFact } from '../../../engine/data/market/factsKnown';
  import { byFactOrder, factLabel, factUnit } from '../../../engine/rules/words';
  import { capitalised } from '../../../engine/text/capitalised';
  import { formatDay } from '../../kit/format/date';
  import { formatMoney, formatPercent, formatSized } from '../../kit/format/number';

  let { facts }: { facts: readonly KnownFact[] } = $props();

  const OVER_A_YEAR = /^(net_income|operating_cash_flow)$|revenue/;

  function valueOf({ name, value, working }: KnownFact): string {
    if (typeof value !== 'number') return typeof value === 'string' ? value : value ? 'yes' : 'no';
    const unit = working ? 'usd' : factUnit(name);
    return unit === 'usd'
      ? formatMoney(value, 'USD', 0)
      : unit === 'fraction'
        ? formatPercent(value, 1)
        : formatSized(value);
  }
</script>

<table class="table" aria-label="Facts and where they came from">
  <thead>
    <tr>
      <th scope="col">Fact</th>
      <th scope="col" class="figure">Value</th>
      <th scope="col">Form</th>
      <th scope="col">Period</th>
      <th scope="col">Filed</th>
    </tr>
  </thead>
  <tbody>
    {#each facts.toSorted((a, b) => byFactOrder(a.name, b.name)) as fact (fact.name)}
      {@const { name, day, origin } = fact}
      <tr class={{ noted: origin?.note }}>
        <th scope="row">{capitalised(factLabel(name))}</th>
        <td class="figure">{valueOf(fact)}</td>
        {#if origin?.source === 'submissions'}
          <td colspan="3">{origin.form}</td>
        {:else if origin}
          <td class="whole">{origin.form}</td>
          <td class="whole">{OVER_A_YEAR.test(name) ? '4 quarters to' : 'At'} {formatDay(origin.period)}</td>
          <td class="whole">{formatDay(origin.filed)}</td>
        {:else if fact.working}
          <td colspan="3" class="muted">{fact.working}</td>
        {:else}
          <td colspan="3" class="muted">Your own, from {formatDay(day)}</td>
        {/if}
      </tr>
      {#if origin?.note}<tr class="note"><td colspan="5" class="small muted">{origin.note}</td></tr>{/if}
    {/each}
  </tbody>
</table>

<style>
  tbody th,
  td {
    height: auto;
    padding-block: var(--space-1);
  }
  tr > :first-child {
    padding-left: 0;
  }
  .figure {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .whole {
    white-space: nowrap;
  }
  .noted > * {
    padding-bottom: 0;
    border-bottom: 0;
  }
  .note td {
    padding-top: 0;
    border-top: 0;
    white-space: normal;
  }
</style>
