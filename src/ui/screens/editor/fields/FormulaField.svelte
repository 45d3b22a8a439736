<script lang="ts">
  import { tick } from 'svelte';
  import { completionsAt, type Completion } from '../../../../engine/rules/formula/completionsAt';
  import { formulaOf } from '../../../../engine/rules/formula/formulaOf';
  import { FUNCTIONS } from '../../../../engine/rules/formula/functions';
  import { FormulaError, parseFormula } from '../../../../engine/rules/formula/parseFormula';
  import { measureLabel, measuresIn, type Measure } from '../../../../engine/rules/measures/measure';
  import { capitalised } from '../../../../engine/text/capitalised';
  import Field from '../../../kit/controls/Field.svelte';
  import { getEditing } from '../editing';

  interface Props {
    measure: Measure;
    path: string;
    onchange: (measure: Measure) => void;
  }

  let { measure, path, onchange }: Props = $props();

  const id = $props.id();
  const editing = getEditing();

  const factsIn = (part: Measure): string[] =>
    part.kind === 'fact' ? [part.name] : measuresIn(part).flatMap(factsIn);
  const names = $derived({
    measures: (editing.draft.book.measures ?? []).map(({ name }) => name),
    // A fact that the formula has already is accepted even if this data lacks it.
    facts: [
      ...new Set([
        ...(editing.vocabulary?.facts ?? []).filter(({ type }) => type !== 'text').map(({ name }) => name),
        ...factsIn(measure),
      ]),
    ],
  });
  const stored = $derived(formulaOf(measure, names.measures));
  const idle = $derived(editing.idle.find((rule) => rule.path.startsWith(`${path}.`)));

  let input = $state<HTMLInputElement>();
  let text = $derived(stored);
  let failed = $state.raw<{ text: string; error: FormulaError }>();
  let completions = $state.raw<Completion[]>([]);
  let active = $state(0);
  const fault = $derived(failed?.text === text ? failed.error : undefined);

  function commit(): void {
    completions = [];
    if (text === stored) return;
    try {
      const parsed = parseFormula(text, names);
      text = formulaOf(parsed, names.measures);
      onchange(parsed);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      failed = { text, error };
    }
  }

  function suggest({ currentTarget: { value, selectionStart } }: { currentTarget: HTMLInputElement }): void {
    completions = completionsAt(value, selectionStart ?? value.length, names);
    active = 0;
  }

  async function complete({ formula, caret }: Completion): Promise<void> {
    text = formula;
    completions = [];
    await tick();
    input?.setSelectionRange(caret, caret);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    const count = completions.length;
    if (key === 'Enter' && count === 0) commit();
    else if (count === 0) return;
    else if (key === 'Enter' || key === 'Tab') void complete(completions[active]);
    else if (key === 'ArrowDown' || key === 'ArrowUp')
      active = (active + (key === 'ArrowUp' ? count - 1 : 1)) % count;
    else if (key === 'Escape') completions = [];
    else return;
    event.preventDefault();
  }
</script>

<div class="formula">
  <Field
    label="Formula"
    error={fault ? `${fault.message} The formula is not applied yet.` : editing.draft.errorAt(path)}
    warning={idle && `${capitalised(idle.cause)}.`}
    hint={`${capitalised(measureLabel(measure))}.`}
  >
    {#snippet children(control)}
      <div class="box">
        <input
          {...control}
          bind:this={input}
          bind:value={text}
          type="text"
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={completions.length > 0}
          aria-controls="{id}-list"
          aria-activedescendant={completions.length > 0 ? `${id}-${active}` : undefined}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          placeholder="z(momentum(12, skip 1)) - z(volatility(12))"
          oninput={suggest}
          onblur={commit}
          {onkeydown}
        />
        <ul id="{id}-list" role="listbox" aria-label="Completions" hidden={completions.length === 0}>
          {#each completions as completion, at (at)}
            <li
              id="{id}-{at}"
              role="option"
              aria-selected={at === active}
              onmousedown={(event) => {
                event.preventDefault();
                void complete(completion);
              }}
            >
              {completion.label}
            </li>
          {/each}
        </ul>
      </div>
      {#if fault}
        <code>
          {text.slice(0, fault.from)}<mark>{text.slice(fault.from, fault.to) || '…'}</mark>{text.slice(
            fault.to,
          )}
        </code>
      {/if}
    {/snippet}
  </Field>
  <details>
    <summary class="small">What a formula can use</summary>
    <p class="small muted">
      Numbers, + − * / and brackets; the data’s facts, and your named measures; and these:
    </p>
    <p class="examples">
      {#each FUNCTIONS as [name, { example }] (name)}<code>{example}</code>{/each}
    </p>
  </details>
</div>

<style>
  .formula {
    flex: 1 1 100%;
    order: 1;
    min-width: 0;
  }
  summary {
    padding-block: var(--space-1);
    color: var(--accent);
    cursor: pointer;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
    gap: var(--space-1) var(--space-3);
    margin-top: var(--space-2);
  }
  .box {
    position: relative;
  }
  input,
  ul,
  code {
    font-family: ui-monospace, monospace;
    font-size: var(--text-sm);
  }
  input {
    width: 100%;
  }
  code {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  mark {
    background: none;
    color: var(--negative);
    font-weight: 700;
    text-decoration: underline wavy;
  }
  ul {
    position: absolute;
    z-index: 5;
    min-width: 16rem;
    margin: 2px 0 0;
    padding: var(--space-1);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    list-style: none;
  }
  li {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  li:hover,
  li[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
