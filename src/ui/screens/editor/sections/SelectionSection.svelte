<script lang="ts">
  import { bySize, ranking } from '../../../../engine/rules/selection/ranking';
  import { selectionKinds } from '../../../../engine/rules/selection/selection';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import { getEditing } from '../editing';
  import RuleFields from '../fields/RuleFields.svelte';
  import { topUp } from '../../../../engine/rules/selection/topUp';
  import MeasuresSection from './MeasuresSection.svelte';

  const { draft } = getEditing();
  const selection = $derived(draft.book.selection);

  /** The ranking comes first, because the other steps refine it. */
  const STEPS = selectionKinds.toSorted((a, b) => Number(b === ranking) - Number(a === ranking));
</script>

<Card title="Ranking" subtitle="Which of the securities that pass become members.">
  <Checkbox
    label="Take only the best ranked"
    hint={selection ? undefined : 'Otherwise every security that passes is a member.'}
    checked={selection !== undefined}
    onchange={(isOn) => (draft.book.selection = isOn ? { rankBy: [bySize()], count: 50 } : undefined)}
  />
  {#if selection}
    <RuleFields fields={STEPS.flatMap((step) => step.fields?.(selection) ?? [])} path="selection" />
  {/if}
  <RuleFields
    path="topUp"
    fields={[
      {
        type: 'part',
        key: '',
        label: 'Top up to a minimum count',
        hint: draft.book.topUp && 'Under Screens, tick those that the top-up may waive.',
        create: () => ({ count: 30, rankBy: [bySize()] }),
        fields: (draft.book.topUp && topUp.fields?.(draft.book.topUp)) ?? [],
      },
    ]}
  />
</Card>

<MeasuresSection />
