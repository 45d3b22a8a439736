<script lang="ts">
  import type { NamedMeasure } from '../../../../engine/rules/measures/composed/measureTree';
  import Card from '../../../kit/controls/Card.svelte';
  import TextField from '../../../kit/controls/TextField.svelte';
  import { getEditing, remarksAt } from '../editing';
  import FormulaField from '../fields/FormulaField.svelte';
  import Line from '../fields/Line.svelte';
  import Rows from '../fields/Rows.svelte';

  const editing = getEditing();
  const { draft } = editing;

  function fresh(): NamedMeasure {
    let number = 1;
    while (draft.book.measures?.some(({ name }) => name === `score_${number}`)) number++;
    return {
      name: `score_${number}`,
      measure: { kind: 'z_score', measure: { kind: 'momentum', months: 12, skip: 1 } },
    };
  }

  /** The rules that use it follow. */
  function rename(all: { name: string }[], at: number, typed: string): void {
    const [from, to] = [all[at].name, typed.trim().replace(/\s+/g, '_')];
    const isClear = all.every(({ name }, other) => other === at || (name !== from && name !== to));
    all[at].name = to;
    if (isClear)
      draft.book = JSON.parse(JSON.stringify(draft.book), (_, part) =>
        part?.kind === 'named' && part.name === from ? { ...part, name: to } : part,
      );
  }
</script>

<Card title="Named measures" subtitle="Give a formula a name, to use it in any screen, ranking or weighting.">
  <Rows bind:items={draft.book.measures} noun="named measure" create={fresh}>
    {#snippet row(all, at)}
      <Line>
        <TextField
          label="Called"
          value={all[at].name}
          {...remarksAt(editing, `measures.${at}.name`)}
          onchange={(name) => rename(all, at, name)}
        />
        <FormulaField
          measure={all[at].measure}
          path="measures.{at}.measure"
          onchange={(measure) => Object.assign(all[at], { measure })}
        />
      </Line>
    {/snippet}
  </Rows>
</Card>
