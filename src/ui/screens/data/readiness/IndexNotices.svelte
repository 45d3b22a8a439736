<script lang="ts">
  import type { FindingView } from '../../../../../workers/data/healthHandlers';
  import { FINDING_KINDS } from '../../../../engine/data/health/finding';
  import { listText } from '../../../../engine/text/lists';
  import { capitalised } from '../../../../engine/text/capitalised';
  import { engine } from '../../../app/engine';
  import { recordOf } from '../../../app/library.svelte';
  import { resource } from '../../../app/resource.svelte';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import { formatDay, spellDates } from '../../../kit/format/date';
  import { plural } from '../../../kit/format/number';
  import Lazy from '../../../app/Lazy.svelte';
  import { href } from '../../../kit/routing/router.svelte';
  import { effectText } from '../health/effectText';

  let { indexId }: { indexId: string } = $props();

  const MOST_FINDINGS = 5;
  /** A finding that moves the index by this much, or touches this much of it, makes the notice a warning. */
  const MATERIAL = { effect: 0.001, weight: 0.05 };

  let open = $state(false);
  let reviewed = $state.raw<FindingView>();

  const dataSetId = $derived(recordOf('indices', indexId)?.dataSetId ?? '');
  const notices = resource(() => engine.indexNotices(indexId), { watch: ['dataSets', 'indices'] });
  const { assumptions = [], findings = [], lacks = [] } = $derived({ ...notices.value });
  const serious = $derived(lacks.some((lack) => lack.serious));
  const material = $derived(
    findings.some(({ effect, weight }) =>
      effect === undefined ? weight >= MATERIAL.weight : Math.abs(effect) >= MATERIAL.effect,
    ),
  );
  const headlines = $derived(
    [
      findings.length > 0 && `${plural(findings.length, 'finding')} in the data`,
      lacks.length > 0 && `${plural(lacks.length, 'gap')} in what the rules need`,
    ].filter((headline) => headline !== false),
  );

  const lines = $derived(
    [
      findings.length > 0 &&
        `${findings.length > 1 ? 'The largest finding is ' : ''}${summary(findings[0])}.`,
      lacks.length > 0 && !open && !serious && lacks.map(({ title }) => `${title}.`).join(' '),
      ...assumptions.map(spellDates),
    ].filter((line) => line !== false),
  );

  function summary(finding: FindingView): string {
    const { symbol, day, kind } = finding;
    return `${symbol}, ${formatDay(day)}: ${FINDING_KINDS[kind].toLowerCase()} (${effectText(finding).toLowerCase()})`;
  }
</script>

{#if notices.error}
  <Notice tone="error" title="The data could not be checked">{notices.error.message}</Notice>
{:else if headlines.length + assumptions.length > 0}
  <Notice
    tone={serious || material ? 'warning' : 'info'}
    title={headlines.length > 0 ? capitalised(listText(headlines)) : undefined}
  >
    <ul class:lone={lines.length < 2}>
      {#each lines as line, at (at)}<li>{line}</li>{/each}
    </ul>
    {#snippet actions()}
      {#if findings.length > 0 || (lacks.length > 0 && !serious)}
        <Button small aria-expanded={open} onclick={() => (open = !open)}>
          {open ? 'Hide details' : 'Review'}
        </Button>
      {/if}
    {/snippet}
  </Notice>
  {#if open && findings.length > 0}
    <Card
      title="Findings that touch this index"
      subtitle="Largest effect first. The index takes the data as it stands until you mend it."
    >
      {#snippet actions()}
        <Button small href={href(['data', dataSetId, 'health'], { index: indexId })}>All data health</Button>
      {/snippet}
      {#each findings.slice(0, MOST_FINDINGS) as finding, at (at)}
        <div class="finding">
          <p><strong>{summary(finding)}.</strong> <span class="muted">{spellDates(finding.cause)}</span></p>
          <Button small onclick={() => (reviewed = finding)}>
            Fix<span class="visually-hidden">&nbsp;{finding.symbol}</span>
          </Button>
        </div>
      {/each}
    </Card>
  {/if}
  {#if lacks.length > 0 && (open || serious)}<Lazy
      load={() => import('./Readiness.svelte')}
      props={{ indexId }}
    />{/if}
{/if}

{#if reviewed}
  <Lazy
    load={() => import('../health/FindingDialog.svelte')}
    props={{ dataSetId, finding: reviewed, onclose: () => (reviewed = undefined) }}
  />
{/if}

<style>
  .lone {
    padding: 0;
    list-style: none;
  }
  .finding {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    font-size: var(--text-sm);
  }
</style>
