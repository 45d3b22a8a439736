<script lang="ts">
  import { yearsBetween } from '../../../../engine/analytics/annualise';
  import { SIDES, SPANS, type Past, type Story } from '../../../../engine/meeting/story';
  import { formatMonth } from '../../../kit/format/date';
  import { formatSignedPercent } from '../../../kit/format/number';
  import Key from './Key.svelte';
  import StoryTable from './StoryTable.svelte';
  import { RECORD_COLOR, SIDE_COLORS, SIDE_LABELS } from './words';

  let { story, past }: { story: Story; past: Past } = $props();

  const labels = $derived({
    '1Y': '1 year',
    '5Y': '5 years',
    '10Y': '10 years',
    All: `Since ${formatMonth(past.period.from)}`,
  });
  const spans = $derived(SPANS.filter((span) => past.now.beforeFee[span] !== undefined));
  const rows = $derived([
    ...SIDES.map((side) => ({ label: SIDE_LABELS[side], color: SIDE_COLORS[side], ...past[side] })),
    ...(past.record
      ? [{ ...past.record, label: `The index itself: ${past.record.name}`, color: RECORD_COLOR }]
      : []),
    ...(past.benchmark
      ? [{ label: `Benchmark: ${past.benchmark.name}`, color: 'var(--series-muted)', ...past.benchmark }]
      : []),
  ]);
  const bases = $derived([
    ...(story.advisoryFee ? [{ key: 'afterFee', label: 'After the advisory fee' } as const] : []),
    { key: 'beforeFee', label: story.advisoryFee ? 'Before the fee' : 'Before any advisory fee' } as const,
  ]);
</script>

<StoryTable name="Returns">
  <thead>
    <tr>
      <th scope="col" rowspan="2" class="corner">
        {yearsBetween(past.period.from, past.period.to) >= 1 ? 'Return a year' : 'Return'}
      </th>
      {#each bases as { key, label } (key)}<th scope="colgroup" colspan={spans.length} class="basis">
          {label}
        </th>{/each}
    </tr>
    <tr>
      {#each bases as { key } (key)}
        {#each spans as span (span)}<th scope="col" class="numeric span" class:first={span === spans[0]}>
            {labels[span]}
          </th>{/each}
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, at (at)}
      <tr>
        <th scope="row"><Key color={row.color} />{row.label}</th>
        {#each bases as { key } (key)}
          {#each spans as span (span)}
            <td class="numeric" class:first={span === spans[0]} class:strong={key === 'afterFee'}>
              {formatSignedPercent(row[key][span], 1)}
            </td>
          {/each}
        {/each}
      </tr>
    {/each}
  </tbody>
</StoryTable>

<style>
  .corner {
    padding-bottom: 0.4em;
    vertical-align: bottom;
  }
  tr > .basis {
    height: auto;
    border-bottom-color: transparent;
    text-align: center;
    color: var(--text);
  }
  .basis,
  .first {
    border-left: 1px solid var(--border);
  }
  tr > th.span.numeric {
    padding-left: var(--space-2);
    white-space: normal;
  }
</style>
