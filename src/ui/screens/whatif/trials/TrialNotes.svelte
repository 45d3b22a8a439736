<script lang="ts">
  import Notice from '../../../kit/controls/Notice.svelte';
  import { spellDates } from '../../../kit/format/date';
  import { plural } from '../../../kit/format/number';
  import type { Trials } from './Trials.svelte';

  let { trials }: { trials: Trials } = $props();

  const notesOf = (hasFigures: boolean): string[] =>
    trials.results.flatMap((result) => (result?.note && !!result.figures === hasFigures ? result.note : []));
  const groups = $derived(
    [
      { lead: 'No result from', notes: notesOf(false) },
      { lead: 'Warnings from', notes: notesOf(true) },
    ].filter(({ notes }) => notes.length > 0),
  );
</script>

{#if trials.state === 'failed'}
  <Notice tone="error" title="The runs stopped">{trials.error}</Notice>
{:else if groups.length > 0}
  <Notice tone="warning">
    {#each groups as { lead, notes } (lead)}
      <p>
        <strong>{lead} {plural(notes.length, 'run')}.</strong>
        {notes.length > 1 ? 'The first: ' : ''}{spellDates(notes[0])}
      </p>
    {/each}
  </Notice>
{/if}
