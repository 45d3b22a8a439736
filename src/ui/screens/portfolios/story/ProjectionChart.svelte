<script lang="ts">
  import { SIDES } from '../../../../engine/meeting/story';
  import FanChart from '../../../kit/charts/FanChart.svelte';
  import { plural } from '../../../kit/format/number';
  import type { Told } from './clientStory.svelte';
  import { dollars, feeText, SIDE_COLORS, SIDE_LABELS } from './words';

  let { told, ...chart }: { told: Told; plain?: boolean; height?: number } = $props();

  const { story, plan, projections } = $derived(told);
  const fans = $derived(
    SIDES.map((side) => {
      const { poor, low, middle, high, good } = projections[side].fan;
      const bands = [
        [poor, good],
        [low, high],
      ] as const;
      return { label: SIDE_LABELS[side], color: SIDE_COLORS[side], middle, bands, outlined: side === 'now' };
    }),
  );
</script>

<FanChart
  {...chart}
  title="Where it may lead in {plural(plan.years, 'year')}"
  subtitle="Simulated, in future dollars, {story.feeNow === undefined
    ? feeText(story)
    : 'after each mix’s own fees'}. Lines are the middle outcomes; 8 in 10 fall between the dots (now) or in the shading (proposed), and half in its darker part."
  {fans}
  guide={projections.goal && { label: 'Goal', values: projections.goal }}
  xLabel="Years from now"
  format={dollars}
/>
