<script lang="ts">
  import type { Measure } from '../../../../engine/rules/measure';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { factOptions } from '../choices';
  import { getEditing } from '../editing';
  import Line from './Line.svelte';
  import Rows from './Rows.svelte';

  let { score = $bindable(), path }: { score: Extract<Measure, { kind: 'score' }>; path: string } = $props();

  const editing = getEditing();
  const TYPES = ['number', 'boolean'];
</script>

<!-- Last in its line, so that the rule's own fields stay together. -->
<details>
  <summary class="small">How “{score.label}” is made up</summary>
  <div class="stack tight">
    <Line>
      <TextField
        label="Name of the score"
        value={score.label}
        onchange={(label) => (score.label = label)}
        error={editing.draft.errorAt(`${path}.label`)}
      />
    </Line>
    <Rows bind:items={score.terms} noun="fact" fewest={1} create={() => ({ ...score.terms[0], points: 1 })}>
      {#snippet row(terms, at)}
        <Line>
          <Select
            label="Fact"
            bind:value={terms[at].fact}
            options={factOptions(editing.vocabulary, TYPES, terms[at].fact)}
          />
          <NumberField label="Points" bind:value={terms[at].points} />
        </Line>
      {/snippet}
    </Rows>
  </div>
</details>

<style>
  details {
    flex: 1 1 100%;
    order: 1;
  }
  summary {
    padding-block: var(--space-1);
    color: var(--accent);
    cursor: pointer;
  }
</style>
