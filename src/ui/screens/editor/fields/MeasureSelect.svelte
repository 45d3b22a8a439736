<script lang="ts">
  import { MEASURES, measureKind, type Measure } from '../../../../engine/rules/measures/measure';
  import Select from '../../../kit/controls/Select.svelte';
  import { factOptions, NOTHING_OFFERED } from '../choices';
  import { getEditing, remarksAt } from '../editing';

  interface Props {
    label: string;
    measure: Measure;
    path: string;
    onchange: (measure: Measure) => void;
  }

  let { label, measure, path, onchange }: Props = $props();

  const FACT = 'fact:';
  const BUILT_IN = Object.entries(MEASURES).flatMap(([value, { menu }]) =>
    menu ? { value, label: menu } : [],
  );

  const editing = getEditing();
  const fact = $derived(measure.kind === 'fact' ? measure.name : undefined);
  const facts = $derived(factOptions(editing.vocabulary, ['number', 'boolean'], fact));

  function choose(choice: string): void {
    if (choice.startsWith(FACT)) return onchange({ kind: 'fact', name: choice.slice(FACT.length) });
    if (choice === 'theme_score') editing.draft.book.theme ??= { keywords: [] };
    onchange(measureKind({ kind: choice as Measure['kind'] }).create(editing.vocabulary ?? NOTHING_OFFERED));
  }
</script>

<Select
  {label}
  warning={remarksAt(editing, `${path}.name`).warning}
  options={[...BUILT_IN, ...facts.map((option) => ({ ...option, value: FACT + option.value }))]}
  value={fact === undefined ? measure.kind : FACT + fact}
  onchange={choose}
/>
