<script lang="ts">
  import { overrides } from '../../../../engine/rules/overrides';
  import Card from '../../../kit/controls/Card.svelte';
  import { getEditing } from '../editing';
  import RuleFields from '../fields/RuleFields.svelte';

  const { draft } = getEditing();
  const fields = $derived(overrides.fields?.(draft.book.overrides ?? {}) ?? []);
</script>

<Card title="Committee decisions" subtitle="These override the screens and the ranking at every review.">
  <RuleFields fields={fields.filter(({ type }) => type === 'tickers')} path="overrides" />
  <RuleFields fields={fields.filter(({ type }) => type !== 'tickers')} path="overrides" />
</Card>
