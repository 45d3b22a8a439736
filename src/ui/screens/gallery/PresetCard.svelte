<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { RuleBook } from '../../../engine/rules/ruleBook';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Sparkline from '../../kit/charts/Sparkline.svelte';
  import Badge from '../../kit/controls/Badge.svelte';
  import { formatDay, spellDates } from '../../kit/format/date';
  import { plural } from '../../kit/format/number';
  import { inTurn } from './inTurn';

  interface Props {
    dataSetId: string;
    book: RuleBook;
    isCreating: boolean;
    onclick: () => void;
  }

  let { dataSetId, book, isCreating, onclick }: Props = $props();

  let isShown = true;
  onDestroy(() => (isShown = false));

  const sample = resource(
    () => {
      const [id, rules] = [dataSetId, book];
      return inTurn(() => (isShown ? engine.presetSample(id, rules) : undefined));
    },
    { watch: ['dataSets'] },
  );
</script>

<button type="button" {onclick}>
  <strong>{book.name}</strong>
  <span class="about small muted">{book.description}</span>
  <span class="result small">
    {#if isCreating}<span>Creating…</span>{:else if sample.value}
      {@const { line, needs, error } = sample.value}
      {#if line}
        <Sparkline values={line.values} width={220} height={36} />
        <span class="muted">{plural(line.members, 'member')} · since {formatDay(line.from)}</span>
        {#if line.toppedUp > 0}<span>{line.toppedUp} missed a screen, and were taken to fill it</span>{/if}
      {/if}
      {#if needs.length > 0 || error}
        <Badge tone="warning">Needs more data</Badge>
        <span>{needs.join(' · ') || spellDates(error ?? '')}</span>
      {/if}
    {:else}
      <span class="muted">{sample.error ? 'It could not be calculated.' : 'Calculating…'}</span>
    {/if}
  </span>
</button>

<style>
  button,
  .result {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: var(--space-1);
  }
  button {
    padding: var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--surface);
    color: inherit;
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .about {
    flex: 1;
  }
  .result {
    justify-content: end;
    min-height: 3.75rem;
  }
</style>
