<script lang="ts">
  import type { EditorField } from '../../../../engine/rules/editorField';
  import {
    CAPPING_STEPS,
    SCHEMES,
    schemeKind,
    tiltKind,
    TILTS,
    type Scheme,
    type Tilt,
  } from '../../../../engine/rules/weighting/weighting';
  import Button from '../../../kit/controls/Button.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Notice from '../../../kit/controls/Notice.svelte';
  import { hrefWith } from '../../../kit/routing/router.svelte';
  import { NOTHING_OFFERED } from '../choices';
  import { getEditing } from '../editing';
  import Rows from '../fields/Rows.svelte';
  import RuleFields from '../fields/RuleFields.svelte';

  const editing = getEditing();
  const { draft } = editing;
  const weighting = $derived(draft.book.weighting);
  const isReviewed = $derived.by(() => {
    const { schedule, datedReviews = [], trigger, universe } = draft.book;
    return schedule.length + datedReviews.length > 0 || trigger !== undefined || universe.kind === 'fund';
  });
  const offer = $derived(editing.vocabulary ?? NOTHING_OFFERED);
  const listed = $derived(draft.book.universe.kind === 'list' ? draft.book.universe.symbols : []);

  function kindField(
    label: string,
    table: Record<string, { menu: string }>,
    create: (kind: string) => unknown,
  ): EditorField {
    const options = Object.fromEntries(Object.entries(table).map(([kind, { menu }]) => [kind, menu]));
    return { type: 'choice', key: 'kind', label, options, choose: (kind) => ({ '': create(kind) }) };
  }

  function newScheme(kind: string): Scheme {
    const scheme = schemeKind({ kind: kind as Scheme['kind'] }).create(offer, listed);
    // One share of each leaves no room for caps or tilts.
    if (kind === 'price') draft.book.weighting = { scheme };
    return scheme;
  }

  const newTilt = (kind = 'group'): Tilt => tiltKind({ kind: kind as Tilt['kind'] }).create(offer, listed);
</script>

<Card title="Weighting" subtitle="Caps hold on each review’s weight day. Weights drift in between.">
  {#if !isReviewed && weighting.scheme.kind !== 'price'}
    <Notice>
      This index has no reviews, so its weights and caps are set at the launch only, and drift from then on.
      {#snippet actions()}<Button small href={hrefWith({ section: 'reviews' })}>
          Go to Reviews
        </Button>{/snippet}
    </Notice>
  {/if}
  <RuleFields
    fields={[
      kindField('Weight members', SCHEMES, newScheme),
      ...(schemeKind(weighting.scheme).fields?.(weighting.scheme) ?? []),
    ]}
    path="weighting.scheme"
  />
  {#if weighting.scheme.kind !== 'price'}
    <RuleFields fields={CAPPING_STEPS.bounds.fields?.(weighting)} path="weighting" />
    <Rows bind:items={weighting.tilts} noun="tilt" title="Tilts" create={newTilt}>
      {#snippet row(tilts, at)}
        <RuleFields
          fields={[kindField('Tilt by', TILTS, newTilt), ...(tiltKind(tilts[at]).fields?.(tilts[at]) ?? [])]}
          path="weighting.tilts.{at}"
        />
      {/snippet}
    </Rows>
  {/if}
</Card>

{#if weighting.scheme.kind !== 'price'}
  <Card
    title="Capping in steps"
    subtitle="For limits on issuers or on the large together. The steps run in turn, before any cap or floor above."
  >
    <RuleFields fields={CAPPING_STEPS.steps.fields?.(weighting)} path="weighting" />
  </Card>
{/if}
