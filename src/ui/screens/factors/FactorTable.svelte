<script lang="ts">
  import type { ExplainedFit } from '../../../engine/factors/factorReport';
  import Term from '../../kit/controls/Term.svelte';
  import { formatNumber, formatPercent, formatSignedPercent } from '../../kit/format/number';
  import LoadingBar from './LoadingBar.svelte';

  let { fit, extent, color }: { fit: ExplainedFit; extent: readonly [number, number]; color: string } =
    $props();

  const { alpha, loadings } = $derived(fit);

  const DEFINITIONS = {
    loading:
      'How much it has moved with a factor, the others being equal. The whisker on each bar is the 95% range of the estimate.',
    error:
      'The standard error: how far the estimate may be off by chance. An estimate within about two of these of 0 cannot be told from 0.',
    added:
      'The loading times the factor’s own average return over this period. It is history, and no forecast.',
    alpha:
      'The average yearly return that the factors do not account for. The alpha against a benchmark allows for that benchmark alone, so the two differ.',
    excess:
      'The average daily or monthly return less that of Treasury bills, multiplied up to a year. It is not compounded, so it differs from the annual return.',
    explained: 'The share of the variation in its returns that the factors account for.',
  };
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" role="region" aria-label="Factor loadings: {fit.name}" tabindex="0">
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Factor</th>
        <th scope="col">What it says</th>
        <td class="bar"></td>
        <th scope="col" class="numeric"><Term definition={DEFINITIONS.loading}>Loading</Term></th>
        <th scope="col" class="numeric"><Term definition={DEFINITIONS.error}>Std. error</Term></th>
        <th scope="col" class="numeric"><Term definition={DEFINITIONS.added}>Added a year</Term></th>
      </tr>
    </thead>
    <tbody>
      {#each loadings as loading (loading.factor)}
        <tr>
          <th scope="row"><Term definition={loading.definition}>{loading.name}</Term></th>
          <td>{loading.words}</td>
          <td class="bar"><LoadingBar {loading} {extent} {color} /></td>
          <td class="numeric">{formatNumber(loading.value)}</td>
          <td class="numeric muted">± {formatNumber(loading.error, 3)}</td>
          <td class="numeric">{formatSignedPercent(loading.added)}</td>
        </tr>
      {/each}
      <tr>
        <th scope="row"><Term definition={DEFINITIONS.alpha}>Factor alpha</Term></th>
        <td colspan="3">
          {fit.alphaWords}: the 95% range is
          {formatSignedPercent(alpha.low, 1)} to {formatSignedPercent(alpha.high, 1)}
        </td>
        <td class="numeric muted">± {formatPercent(alpha.error)}</td>
        <td class="numeric">{formatSignedPercent(alpha.value)}</td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <td colspan="2">
          <Term definition={DEFINITIONS.explained}>Fit (R²)</Term>
          {formatPercent(fit.explained, 1)}
        </td>
        <td colspan="3" class="numeric">
          <Term definition={DEFINITIONS.excess}>Average return above Treasury bills</Term>
        </td>
        <td class="numeric">{formatSignedPercent(fit.excess)}</td>
      </tr>
    </tfoot>
  </table>
</div>

<style>
  .scroller {
    overflow-x: auto;
  }
  table {
    min-width: 40rem;
    table-layout: fixed;
  }
  thead th:first-child {
    width: 7rem;
  }
  thead .numeric {
    width: 6.5rem;
  }
  thead th:nth-child(2) {
    width: 36%;
  }
  thead .bar {
    border-bottom-color: var(--border-strong);
  }
  tbody td:nth-child(2) {
    white-space: normal;
  }
  tr > :first-child {
    padding-left: 0;
  }
  tr > :last-child {
    padding-right: 0;
  }
</style>
