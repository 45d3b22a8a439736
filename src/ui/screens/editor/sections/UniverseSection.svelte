<script lang="ts">
  import { theme } from '../../../../engine/rules/theme';
  import { universe } from '../../../../engine/rules/universe';
  import Card from '../../../kit/controls/Card.svelte';
  import Checkbox from '../../../kit/controls/Checkbox.svelte';
  import { getEditing } from '../editing';
  import RuleFields from '../fields/RuleFields.svelte';

  const { draft } = getEditing();
  const book = $derived(draft.book);
</script>

<Card title="Universe" subtitle="The securities from which each review starts.">
  <RuleFields fields={universe.fields?.(book.universe)} path="universe" />
  <Checkbox
    label="Score companies on a theme"
    hint="Screens, ranks and weights can then use the theme score."
    checked={book.theme !== undefined}
    onchange={(isOn) => (book.theme = isOn ? { keywords: [] } : undefined)}
  />
  {#if book.theme}
    <RuleFields fields={theme.fields?.(book.theme)} path="theme" />
  {:else if draft.errorAt('theme')}
    <p class="small negative" role="alert">A rule uses the theme score, so the theme is needed.</p>
  {/if}
</Card>
