<script lang="ts">
  import type { Choices } from '../../../../engine/scenario/choicesOf';
  import { classWeight, movedWeights } from '../../../../engine/scenario/movedWeights';
  import { withSetting, type Setting } from '../../../../engine/scenario/setting';
  import Select from '../../../kit/controls/Select.svelte';
  import Slider from '../../../kit/controls/Slider.svelte';
  import { formatQuantity } from '../../../kit/format/number';
  import { REBALANCING_OPTIONS } from '../../models/rebalancings';
  import type { Draft } from '../Draft.svelte';
  import PanelSection from './PanelSection.svelte';

  let {
    settings,
    model,
    draft,
  }: { settings: readonly Setting[]; model: NonNullable<Choices['model']>; draft: Draft } = $props();

  const { moves = [], rebalance } = $derived(draft.overlay);
  const weights = $derived(movedWeights(model.lines, moves));
  const [classes, holdings] = $derived(
    ['class:', 'holding:'].map((kind) => settings.filter(({ id }) => id.startsWith(kind))),
  );
  const percent = (weight: number): string => `${formatQuantity(weight * 100, 1)}%`;

  function weightOf({ id }: Setting): number {
    const at = model.lines.findIndex(({ key }) => id === `holding:${key}`);
    return at < 0 ? classWeight(model.lines, weights, id.replace('class:', '')) : weights[at];
  }

  function move({ id }: Setting, weight: number): void {
    const moved = withSetting(draft.overlay, id, weight);
    const isAsStated = movedWeights(model.lines, moved.moves).every(
      (one, k) => Math.abs(one - model.lines[k].weight) < 1e-9,
    );
    draft.overlay = isAsStated ? { ...moved, moves: undefined } : moved;
  }
</script>

{#snippet sliders(group: readonly Setting[])}
  {#each group as setting (setting.id)}
    {@const [was, now] = [percent(setting.original), percent(weightOf(setting))]}
    <Slider
      label={setting.label}
      min={0}
      max={100}
      value={Math.round(weightOf(setting) * 100)}
      format={() => (was === now ? now : `${was} → ${now}`)}
      oninput={(to) => move(setting, to / 100)}
      onchange={() => draft.keep()}
    />
  {/each}
{/snippet}

{#if classes.length > 0}
  <PanelSection title="Asset classes" changes={moves.filter(({ kind }) => kind === 'class').length} startOpen>
    {@render sliders(classes)}
  </PanelSection>
{/if}
<PanelSection
  title="Holdings"
  changes={moves.filter(({ kind }) => kind === 'holding').length + Number(rebalance !== undefined)}
  startOpen={holdings.length <= 8 || classes.length === 0}
>
  {@render sliders(holdings)}
  <Select
    label="Rebalanced"
    options={REBALANCING_OPTIONS}
    value={rebalance ?? model.rebalance}
    onchange={(chosen) => draft.change({ rebalance: chosen === model.rebalance ? undefined : chosen })}
  />
</PanelSection>
