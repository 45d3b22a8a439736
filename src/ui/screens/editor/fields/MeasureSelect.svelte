<script lang="ts">
  import { isComposed, MEASURES, type Measure } from '../../../../engine/rules/measures/measure';
  import Select from '../../../kit/controls/Select.svelte';
  import { factOptions, NOTHING_OFFERED } from '../choices';
  import { getEditing, remarksAt } from '../editing';
  import type { Snippet } from 'svelte';
  import { capitalised } from '../../../../engine/text/capitalised';
  import FormulaField from './FormulaField.svelte';

  interface Props {
    label: string;
    measure: Measure;
    path: string;
    onchange: (measure: Measure) => void;
    /** A formula has been edited, which leaves the rest of its rule as it is. */
    onedit: (measure: Measure) => void;
    /** The fields of a measure from the list. */
    children: Snippet;
  }

  let { label, measure, path, onchange, onedit, children }: Props = $props();

  const FACT = 'fact:';
  const NAMED = 'named:';
  const FORMULA = 'formula';
  const BUILT_IN = Object.entries(MEASURES).flatMap(([value, { menu }]) =>
    menu ? { value, label: menu } : [],
  );

  const editing = getEditing();
  const fact = $derived(measure.kind === 'fact' ? measure.name : undefined);
  const facts = $derived(factOptions(editing.vocabulary, ['number', 'boolean'], fact));

  const named = $derived(
    (editing.draft.book.measures ?? []).map(({ name }) => ({
      value: NAMED + name,
      label: capitalised(name.replaceAll('_', ' ')),
    })),
  );
  /** The rule whose measure is being typed, though it may still be one of the list. */
  let typingAt = $state<string>();
  const listedAs = $derived(
    measure.kind === 'named' ? NAMED + measure.name : fact === undefined ? measure.kind : FACT + fact,
  );
  const isFormula = $derived(
    typingAt === path || (isComposed(measure) && !named.some(({ value }) => value === listedAs)),
  );

  function choose(choice: string): void {
    typingAt = choice === FORMULA ? path : undefined;
    if (choice === FORMULA) return;
    if (choice.startsWith(NAMED)) return onchange({ kind: 'named', name: choice.slice(NAMED.length) });
    if (choice.startsWith(FACT)) return onchange({ kind: 'fact', name: choice.slice(FACT.length) });
    if (choice === 'theme_score') editing.draft.book.theme ??= { keywords: [] };
    onchange(MEASURES[choice as keyof typeof MEASURES].create(editing.vocabulary ?? NOTHING_OFFERED));
  }
</script>

<Select
  {label}
  warning={remarksAt(editing, `${path}.name`).warning}
  error={isFormula || measure.kind !== 'named' ? undefined : editing.draft.errorAt(path)}
  options={[
    ...named,
    ...BUILT_IN,
    { value: FORMULA, label: 'A formula…' },
    ...facts.map((option) => ({
      value: FACT + option.value,
      label: BUILT_IN.some((own) => own.label === option.label)
        ? `${option.label}, as the data has it`
        : option.label,
    })),
  ]}
  value={isFormula ? FORMULA : listedAs}
  onchange={choose}
/>
{#if isFormula}<FormulaField {measure} {path} onchange={onedit} />{:else}{@render children()}{/if}
