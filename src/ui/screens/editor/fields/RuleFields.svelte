<script lang="ts">
  import { allFields, type EditorField } from '../../../../engine/rules/editorField';
  import { measureKind, type Measure } from '../../../../engine/rules/measures/measure';
  import { joinPath, valueAt } from '../../../../engine/rules/paths';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import { applyChanges } from '../applyChanges';
  import { getEditing, remarksAt } from '../editing';
  import Line from './Line.svelte';
  import MeasureSelect from './MeasureSelect.svelte';
  import Rows from './Rows.svelte';
  import ValueField from './ValueField.svelte';
  import { NOTHING_OFFERED } from '../choices';

  /** `path` is that of the rule which declares the fields. */
  let { fields = [], path }: { fields: readonly EditorField[] | undefined; path: string } = $props();

  /** These take the whole width. The others stand side by side. */
  const WIDE: readonly EditorField['type'][] = ['part', 'rows', 'rules', 'checkbox', 'keywords', 'weights'];

  const editing = getEditing();
  const { draft } = editing;

  function inLines(all: readonly EditorField[]): EditorField[][] {
    const lines: EditorField[][] = [];
    all.forEach((field, k) => {
      if (k === 0 || WIDE.includes(field.type) || WIDE.includes(all[k - 1].type)) lines.push([]);
      lines[lines.length - 1].push(field);
    });
    return lines;
  }
</script>

{#snippet lines(all: readonly EditorField[], rule: string)}
  {#each inLines(all) as line, position (position)}
    {#if WIDE.includes(line[0].type)}
      {@render one(line[0], rule)}
    {:else}
      <Line>
        {#each line as field, k (k)}{@render one(field, rule)}{/each}
      </Line>
    {/if}
  {/each}
{/snippet}

{#snippet one(field: EditorField, rule: string)}
  {@const own = joinPath(rule, field.key)}
  {@const value = valueAt(draft.book, own)}
  {@const set = (to: unknown): void => applyChanges(draft.book, rule, { [field.key]: to })}
  {#if field.type === 'measure'}
    {@const measure = value as Measure}
    <MeasureSelect
      label={field.label}
      {measure}
      path={own}
      onchange={(chosen) => applyChanges(draft.book, rule, field.choose?.(chosen) ?? { [field.key]: chosen })}
      onedit={set}
    >
      {#each measureKind(measure).fields?.(measure) ?? [] as inner, k (k)}{@render one(inner, own)}{/each}
    </MeasureSelect>
  {:else if field.type === 'part'}
    <Checkbox
      label={field.label}
      hint={remarksAt(editing, own).warning ?? field.hint}
      checked={value !== undefined}
      onchange={(isOn) => set(isOn ? field.create() : undefined)}
    />
    {#if value !== undefined}{@render lines(field.fields, rule)}{/if}
  {:else if field.type === 'folded'}
    <!-- Last in its line, so that the rule's own fields stay together. -->
    <details>
      <summary class="small">
        {field.label}{editing.idle.some((idle) =>
          allFields(field.fields).some(({ key }) => idle.path === joinPath(rule, key)),
        )
          ? ' (a part has no effect)'
          : ''}
      </summary>
      <div class="stack tight">{@render lines(field.fields, rule)}</div>
    </details>
  {:else if field.type === 'rows'}
    {@const { noun, label, ordered, fewest, create } = field}
    <Rows
      bind:items={() => value as unknown[] | undefined, set}
      title={label}
      {noun}
      {ordered}
      {fewest}
      {create}
    >
      {#snippet row(_items, at)}{@render lines(field.rows[at] ?? [], rule)}{/snippet}
    </Rows>
  {:else if field.type === 'rules'}
    {@const { noun, label, kinds } = field}
    {@const offer = editing.vocabulary ?? NOTHING_OFFERED}
    {@const offered = Object.entries(kinds).filter(([, { create }]) => create(offer))}
    <Rows
      bind:items={() => value as { kind: string }[] | undefined, set}
      title={label}
      {noun}
      ordered
      create={() => offered[0][1].create(offer) as { kind: string }}
    >
      {#snippet row(items, at)}
        {@const { kind } = items[at]}
        {@render lines(
          [
            {
              type: 'choice',
              key: 'kind',
              label: 'Kind',
              options: Object.fromEntries(
                [...offered, [kind, kinds[kind]] as const].map(([key, { menu }]) => [key, menu]),
              ),
              choose: (key) => ({ '': kinds[key].create(offer) }),
            },
            ...(kinds[kind].fields?.(items[at] as never) ?? []),
          ],
          joinPath(own, at),
        )}
      {/snippet}
    </Rows>
  {:else if field.label}
    <ValueField {field} path={rule} />
  {/if}
{/snippet}

{@render lines(fields, path)}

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
