<script lang="ts">
  import type { Measure } from '../../../../engine/rules/measure';
  import NumberField from '../../../kit/controls/NumberField.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { factOptions, optionsOf } from '../choices';
  import { getEditing } from '../editing';
  import ScoreFields from './ScoreFields.svelte';

  const BUILT_IN = optionsOf({
    market_cap: 'Market cap',
    float_cap: 'Float cap',
    price: 'Price',
    adtv: 'Daily traded value (ADTV)',
    traded: 'Share of days traded',
    yield: 'Dividend yield',
    beta: 'Beta',
    volatility: 'Volatility',
    momentum: 'Total return (momentum)',
    theme_score: 'Theme score',
    score: 'A score from several facts',
  });
  const FACT = 'fact:';

  interface Props {
    label: string;
    measure: Measure;
    path: string;
    onchange?: (measure: Measure) => void;
  }

  let { label, measure = $bindable(), path, onchange }: Props = $props();

  const editing = getEditing();
  const { draft } = editing;
  const facts = $derived(
    factOptions(
      editing.vocabulary,
      ['number', 'boolean'],
      measure.kind === 'fact' ? measure.name : undefined,
    ),
  );
  const options = $derived([...BUILT_IN, ...facts.map((fact) => ({ ...fact, value: FACT + fact.value }))]);

  function measureFor(choice: string): Measure {
    if (choice.startsWith(FACT)) return { kind: 'fact', name: choice.slice(FACT.length) };
    const kind = choice as (typeof BUILT_IN)[number]['value'];
    if (kind === 'score')
      return { kind, label: 'Score', terms: [{ fact: facts[0]?.value ?? 'free_float', points: 1 }] };
    if (kind === 'adtv' || kind === 'traded') return { kind, months: 3 };
    return kind === 'beta' || kind === 'volatility' || kind === 'momentum' ? { kind, months: 12 } : { kind };
  }

  function choose(choice: string): void {
    const chosen = measureFor(choice);
    if (chosen.kind === 'theme_score') draft.book.theme ??= { keywords: [] };
    measure = chosen;
    onchange?.(chosen);
  }
</script>

<Select
  {label}
  {options}
  value={measure.kind === 'fact' ? FACT + measure.name : measure.kind}
  onchange={choose}
/>
{#if 'months' in measure}
  <NumberField
    label="Over"
    unit="months"
    integer
    bind:value={measure.months}
    error={draft.errorAt(`${path}.months`)}
  />
{:else if measure.kind === 'fact'}
  <NumberField label="If missing, count as" optional placeholder="Left out" bind:value={measure.missing} />
{:else if measure.kind === 'score'}
  <ScoreFields bind:score={measure} {path} />
{/if}
