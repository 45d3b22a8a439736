<script lang="ts">
  import type { CappingRounds } from '../../../../engine/index/review/cappingRoundsOf';
  import Axes from '../../../kit/charts/Axes.svelte';
  import ChartFrame from '../../../kit/charts/ChartFrame.svelte';
  import type { Cursor } from '../../../kit/charts/cursor';
  import { leftMargin } from '../../../kit/charts/leftMargin';
  import { fitText, widest } from '../../../kit/charts/text';
  import { extentOf, valueAxis } from '../../../kit/charts/valueAxis';
  import Segmented from '../../../kit/controls/Segmented.svelte';
  import { formatPercent, plural } from '../../../kit/format/number';
  import { route, setQuery } from '../../../kit/routing/router.svelte';
  import { caption } from '../../common/labels';
  import Select from '../../../kit/controls/Select.svelte';

  let { capping, isByIssuer }: { capping: CappingRounds; isByIssuer: boolean } = $props();

  const HEIGHT = 300;
  const LEAST_BAND = 13;
  const MOST_SEGMENTS = 7;
  const ROUNDING = 1e-12;
  const KINDS = {
    before: { label: 'Before capping', color: 'var(--border-strong)' },
    free: { label: 'Target weight', color: 'var(--series-1)' },
    capped: { label: 'Held at its cap', color: 'var(--series-2)' },
    reduced: { label: 'Held down by a shared limit', color: 'var(--series-4)' },
    floored: { label: 'Lifted to the floor', color: 'var(--series-3)' },
  };

  let width = $state(720);

  const { symbols, caps, floor, rounds } = $derived(capping);
  const round = $derived(
    rounds.find((_, at) => String(at) === route.query.get('round')) ?? rounds[rounds.length - 1],
  );
  const original = $derived(rounds[0].weights);
  const kinds = $derived(
    round.weights.map((weight, at) => {
      if (round === rounds[0]) return KINDS.free;
      if (weight === caps[at]) return KINDS.capped;
      if (weight === floor) return KINDS.floored;
      // A floor takes a little from all the rest, which is no limit on any of them.
      const sofar = floor > 0 ? [] : rounds.slice(0, rounds.indexOf(round));
      return sofar.some(({ weights }) => weights[at] > weight + ROUNDING) ? KINDS.reduced : KINDS.free;
    }),
  );

  const shown = $derived(symbols.slice(0, Math.max(1, Math.floor((width - 60) / LEAST_BAND))));
  const labelRoom = $derived(Math.min(64, widest(shown)));
  const bottom = $derived(HEIGHT - labelRoom - 10);
  // A giant's weight before capping would flatten the rest, so its bar is cut short and labelled.
  const ceiling = $derived(2.5 * extentOf([rounds[rounds.length - 1].weights])[1]);
  const y = $derived(
    valueAxis(
      [0, Math.min(ceiling, extentOf(rounds.map(({ weights }) => weights))[1])],
      [bottom, 16],
      formatPercent,
      { spacing: 44 },
    ),
  );
  const topOf = (weight: number): number => Math.max(0, y.scale(weight));
  const cutShort = $derived(shown.filter((_, at) => topOf(original[at]) === 0));
  const box = $derived({ left: leftMargin(y.ticks, 'Weight'), top: 8, right: width, bottom });
  const band = $derived((box.right - box.left) / shown.length);
  const bar = $derived(Math.min(40, band * 0.72));
  const middle = (at: number): number => box.left + (at + 0.5) * band;

  const capLine = $derived(
    shown
      .flatMap((_, at) =>
        y.scale(caps[at]) < box.top
          ? []
          : `${middle(at - 0.5)},${y.scale(caps[at])} ${middle(at + 0.5)},${y.scale(caps[at])}`,
      )
      .join(' '),
  );
  const countOf = (kind: unknown): number => kinds.filter((each) => each === kind).length;
  const moves = $derived(
    [
      countOf(KINDS.capped) > 0 && `${plural(countOf(KINDS.capped), 'member')} at a cap`,
      countOf(KINDS.reduced) > 0 && `${plural(countOf(KINDS.reduced), 'member')} held down by a shared limit`,
    ].filter((move) => move !== false),
  );
  const subtitle = $derived(
    caption(
      rounds.length === 1
        ? 'No cap or floor was reached'
        : moves.length === 0
          ? 'Weight is moved from the large to the rest, step by step'
          : `${moves.join(', and ')}; the excess is shared among the rest`,
      isByIssuer && rounds.length > 1 && 'share classes count together, and split their issuer’s cap',
      shown.length < symbols.length && `largest ${shown.length} of ${symbols.length}`,
    ),
  );

  const cursor: Cursor = $derived({
    box,
    count: shown.length,
    locate: (x) => Math.min(shown.length - 1, Math.floor((x - box.left) / band)),
    readout: (at) => ({
      title: symbols[at],
      x: middle(at),
      shape: { ...box, left: middle(at - 0.5), right: middle(at + 0.5) },
      rows: rounds.map(({ label, weights }) => ({ label, value: formatPercent(weights[at]) })),
    }),
    onpick: (at) => setQuery({ security: symbols[at] }),
  });
</script>

<ChartFrame
  title={rounds.length > 1 ? 'Capping rounds' : 'Target weights'}
  {subtitle}
  height={HEIGHT}
  bind:width
  {cursor}
  legend={rounds.length > 1
    ? Object.values(KINDS).filter((kind) => kind === KINDS.before || kinds.includes(kind))
    : []}
  table={() => ({
    columns: ['Ticker', 'Cap', ...rounds.map(({ label }) => label)],
    rows: symbols.map((symbol, at) => [symbol, caps[at], ...rounds.map(({ weights }) => weights[at])]),
  })}
>
  {#snippet controls()}
    {#if rounds.length > 1}
      {@const options = rounds.map(({ label }, value) => ({ label, value }))}
      {@const onchange = (at: number): void => setQuery({ round: String(at) }, { replace: true })}
      {#if rounds.length > MOST_SEGMENTS}<Select
          label="Round"
          inline
          value={rounds.indexOf(round)}
          {options}
          {onchange}
        />{:else}<Segmented label="Round" value={rounds.indexOf(round)} {options} {onchange} />{/if}
    {/if}
  {/snippet}
  <Axes {box} y={y.ticks} yLabel="Weight" />
  {#each shown as symbol, at (symbol)}
    {#each [[original[at], KINDS.before, bar], [round.weights[at], kinds[at], rounds.length > 1 ? bar * 0.6 : bar]] as const as [weight, { color }, breadth], layer (layer)}
      <rect
        x={middle(at) - breadth / 2}
        y={topOf(weight)}
        width={breadth}
        height={bottom - topOf(weight)}
        style:fill={color}
      />
    {/each}
    <text transform="translate({middle(at) + 4},{bottom + 6}) rotate(-90)" text-anchor="end">
      {fitText(symbol, labelRoom)}
    </text>
  {/each}
  {#each cutShort as symbol, at (symbol)}
    <path d="M{middle(at - 0.5)},14l{band},-6" stroke-width="3" style:stroke="var(--surface)" />
    <text x={middle(cutShort.length - 0.5) + 4} y={12 + 13 * at}>
      {symbol}
      {formatPercent(original[at], 1)} before capping
    </text>
  {/each}
  {#if capLine}
    {@const lastCap = caps[shown.length - 1]}
    <polyline points={capLine} fill="none" stroke-dasharray="4 3" style:stroke="var(--text)" />
    <text x={box.right} y={y.scale(lastCap) - 5} text-anchor="end" style:fill="var(--text)">
      {lastCap === caps[shown.length - 2] ? `Cap ${formatPercent(lastCap, 1)}` : 'Each one’s own cap'}
    </text>
  {/if}
</ChartFrame>

<style>
  rect {
    transition:
      y 0.25s,
      height 0.25s;
  }
</style>
