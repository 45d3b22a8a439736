<script lang="ts">
  import type { ThemeSearch } from '../../../../workers/data/reportHandlers';
  import Badge from '../../kit/controls/Badge.svelte';
  import Button from '../../kit/controls/Button.svelte';
  import Notice from '../../kit/controls/Notice.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatNumber, plural } from '../../kit/format/number';

  let { search }: { search: ThemeSearch } = $props();

  const FIRST_SHOWN = 8;
  const MORE_SHOWN = 50;
  const OBSTACLES = { unpriced: 'No prices', later: 'Text is later than the prices' };

  let shown = $state(FIRST_SHOWN);

  const { companies, searched, lastClose } = $derived(search);
  const isDated = $derived(companies.some(({ knownFrom }) => knownFrom !== undefined));
  const [unpriced, later] = $derived(
    ['unpriced', 'later'].map((kind) => companies.filter(({ obstacle }) => obstacle === kind).length),
  );
  const held = $derived(companies.length - unpriced - later);
</script>

<p role="status">
  {#if companies.length === 0}
    No company mentions these words.
  {:else}
    {plural(companies.length, 'company mentions', 'companies mention')} them, of {formatNumber(searched, 0)} with
    a text.
    {#if isDated}Each is ranked by its latest. Of an annual report, only the business section counts.{/if}
  {/if}
</p>
{#if companies.length > 0}
  <table class="table" aria-label="Companies by mentions">
    <thead>
      <tr>
        <th class="numeric rank">Rank</th>
        <th>Company</th>
        <th class="numeric">Mentions</th>
        {#if isDated}<th>Known from</th>{/if}
        <th class="passage">First mention</th>
      </tr>
    </thead>
    <tbody>
      {#each companies.slice(0, shown) as { symbols, name, score, counts, passage, knownFrom, obstacle } (symbols[0])}
        <tr>
          <td class="numeric muted">{companies.findIndex((other) => other.score === score) + 1}</td>
          <th scope="row">
            {name}
            {#if name !== symbols.join()}<span class="muted">{symbols.join(', ')}</span>{/if}
            {#if obstacle}<div class="obstacle"><Badge>{OBSTACLES[obstacle]}</Badge></div>{/if}
          </th>
          <td class="numeric">{score}</td>
          {#if isDated}<td class="day">{knownFrom === undefined ? 'Always' : formatDay(knownFrom)}</td>{/if}
          <td class="passage">
            {#if counts.length > 0}<p>
                {counts.map(([keyword, count]) => `${keyword} ${count}`).join(' · ')}
              </p>{/if}
            <p class="muted">{passage.before}<mark>{passage.match}</mark>{passage.after}</p>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if companies.length > shown}
    <div><Button small onclick={() => (shown += MORE_SHOWN)}>Show more</Button></div>
  {/if}
  {#if held < companies.length}
    <Notice
      tone={held === 0 ? 'warning' : 'info'}
      title={held === 0
        ? 'An index on this data could hold none of them yet'
        : `An index on this data can hold ${formatNumber(held, 0)} of them`}
    >
      {#if unpriced > 0}{plural(unpriced, 'company has', 'companies have')} no prices.{/if}
      {#if later > 0 && lastClose !== undefined}
        For {plural(later, 'company', 'companies')}, the text became known only after the prices end, and a
        review counts only what was known on its day. The last close is of {formatDay(lastClose)}.
      {/if}
      Import {later > 0 ? 'prices up to today, or earlier years’ reports' : 'their prices'}.
    </Notice>
  {/if}
{/if}

<style>
  tbody :is(th, td) {
    padding-block: var(--space-2);
  }
  .rank {
    width: 3rem;
  }
  .obstacle {
    margin-top: var(--space-1);
  }
  .day {
    white-space: nowrap;
  }
  .passage {
    width: 50%;
  }
  @media (max-width: 40rem) {
    .passage {
      display: none;
    }
  }
</style>
