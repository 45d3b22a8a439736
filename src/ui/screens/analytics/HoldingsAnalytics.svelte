<script lang="ts">
  import { isoDate, type Day } from '../../../engine/calendar/day';
  import { lastOnOrBefore } from '../../../engine/calendar/lastOnOrBefore';
  import { engine } from '../../app/engine';
  import { resource } from '../../app/resource.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import Slider from '../../kit/controls/Slider.svelte';
  import { formatDay } from '../../kit/format/date';
  import { setQuery } from '../../kit/routing/router.svelte';
  import { COMPOSITION_FIGURES, TURNOVER_FIGURE } from './figures';
  import FigureStats from './FigureStats.svelte';
  import HoldingsMap from './HoldingsMap.svelte';
  import HoldingsOverTime from './HoldingsOverTime.svelte';
  import Loaded from '../../app/Loaded.svelte';

  let { indexId, day }: { indexId: string; day?: Day } = $props();

  // The slider leads while it is dragged, and the address follows on release.
  let shown = $derived(day ?? Infinity);

  const inputs = { watch: ['dataSets', 'indices', 'settings'] } as const;
  const composition = resource(() => engine.compositionOn(indexId, shown), inputs);
  const history = resource(() => engine.holdingsHistory(indexId), inputs);
</script>

<Loaded from={history}>
  {#snippet children(past)}
    {@const days = past.tradingDays}
    <Card>
      <Loaded from={composition}>
        {#snippet children(held)}
          <HoldingsMap holdings={held.holdings} subtitle="Weights after the close of {formatDay(held.day)}" />
          {#if days.length > 1}
            <Slider
              label="Move through time"
              min={0}
              max={days.length - 1}
              value={Math.max(0, lastOnOrBefore(days, shown))}
              format={(at) => formatDay(days[at])}
              oninput={(at) => (shown = days[at])}
              onchange={(at) =>
                setQuery({ day: at < days.length - 1 ? isoDate(days[at]) : undefined }, { replace: true })}
            />
          {/if}
          <FigureStats figures={[...COMPOSITION_FIGURES, TURNOVER_FIGURE]} values={held} />
        {/snippet}
      </Loaded>
    </Card>
    {#if days.length > 1}<HoldingsOverTime history={past} />{/if}
  {/snippet}
</Loaded>
