<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { LedgerLine } from '../../../../engine/index/results/ledgerOf';
  import type { Variant } from '../../../../engine/rules/ruleBook';
  import { recordOf } from '../../../app/library.svelte';
  import type { Column } from '../../../kit/controls/column';
  import DataTable from '../../../kit/controls/DataTable.svelte';
  import { formatDay } from '../../../kit/format/date';
  import { formatNumber, formatSized } from '../../../kit/format/number';
  import { href } from '../../../kit/routing/router.svelte';
  import { eventLabel } from '../../common/labels';
  import { auditHref, reviewHref } from '../../common/links';

  interface Props {
    indexId: string;
    title: string;
    subtitle: string;
    rows: readonly LedgerLine[];
    variant: Variant;
    filterable?: boolean;
    toolbar?: Snippet;
    empty?: string;
  }

  let { indexId, title, rows, variant, ...table }: Props = $props();

  type Figure = (line: LedgerLine) => number | undefined;

  function beforeAndAfter(
    name: string,
    figures: [Figure, Figure],
    format: (value: number) => string,
    more: Partial<Column<LedgerLine>>,
  ): Column<LedgerLine>[] {
    return figures.map((value, at) => ({
      key: `${name}${at}`,
      label: `${name} ${at === 0 ? 'before' : 'after'}`,
      value,
      format(line) {
        const figure = value(line);
        return figure === undefined ? '' : format(figure);
      },
      numeric: true,
      optional: more.optional,
      term: at === 0 ? more.term : undefined,
      definition: at === 0 ? more.definition : undefined,
    }));
  }

  const dataSetId = $derived(recordOf('indices', indexId)?.dataSetId ?? '');
  const actionLink = ({ event, symbol }: LedgerLine): string | undefined =>
    symbol && event !== 'departure' ? href(['data', dataSetId, 'actions'], { find: symbol }) : undefined;

  const columns: Column<LedgerLine>[] = $derived([
    { key: 'day', label: 'Date', value: (line) => line.day, day: true, cell: date },
    { key: 'event', label: 'Event', value: eventLabel, cell: event },
    { key: 'symbol', label: 'Ticker', value: (line) => line.symbol },
    { key: 'description', label: 'What happened', value: (line) => line.description, wrap: true },
    ...beforeAndAfter('Shares', [(line) => line.sharesBefore, (line) => line.sharesAfter], formatSized, {
      optional: true,
    }),
    ...beforeAndAfter('Price', [(line) => line.priceBefore, (line) => line.priceAfter], formatNumber, {
      optional: true,
      definition:
        'The close before the action, and the same close adjusted for it. The day’s own close comes later.',
    }),
    ...beforeAndAfter(
      'Divisor',
      [(line) => line.divisorsBefore?.[variant], (line) => line.divisorsAfter[variant]],
      (value) => formatNumber(value, value < 1000 ? 8 : 2),
      { term: 'divisor' },
    ),
  ]);
</script>

{#snippet date({ day }: LedgerLine)}
  <a class="link" href={auditHref(indexId, day)} title="Audit this day">{formatDay(day)}</a>
{/snippet}

{#snippet event(line: LedgerLine)}
  {#if line.event === 'review' || line.event === 'launch'}
    <a class="link" href={reviewHref(indexId, line.day)}>{eventLabel(line)}</a>
  {:else if actionLink(line)}<a class="link" href={actionLink(line)} title="Show this action in the data">
      {eventLabel(line)}
    </a>{:else}{eventLabel(line)}
  {/if}
{/snippet}

<DataTable name={title} {title} {...table} {rows} {columns} />
