<script lang="ts">
  import type { Treatments } from '../../../../engine/rules/ruleBook';
  import { TREATMENT_WORDS } from '../../../../engine/rules/treatmentWords';
  import Card from '../../../kit/controls/Card.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { optionsOf } from '../choices';
  import { getEditing } from '../editing';

  const { draft } = getEditing();
  const KINDS = Object.keys(TREATMENT_WORDS) as (keyof Treatments)[];
</script>

<Card
  title="Corporate actions"
  subtitle="A committee decision on one action, entered with the data, overrides these."
>
  {#each KINDS as kind (kind)}
    {@const { label, options } = TREATMENT_WORDS[kind]}
    <Select
      {label}
      options={optionsOf<string>(options)}
      value={draft.book.treatments[kind]}
      onchange={(treatment) => Object.assign(draft.book.treatments, { [kind]: treatment })}
    />
  {/each}
</Card>
