<script lang="ts">
  import HeatMap from '../../../kit/charts/HeatMap.svelte';
  import XYChart from '../../../kit/charts/XYChart.svelte';
  import Card from '../../../kit/controls/Card.svelte';
  import Select from '../../../kit/controls/Select.svelte';
  import { navigate, route, setQuery } from '../../../kit/routing/router.svelte';
  import { figuresIn, mainFigures, type FigureKey } from '../figures';
  import { settingText } from '../../common/settingWords';
  import type { SweepProps } from './sweepAxis';

  let { sweep, results, subtitle, hrefOf, own }: SweepProps & { own: { x: number; label: string } } =
    $props();

  const [x, y] = $derived(sweep.axes);
  const found = $derived(results.map((result) => result?.figures));
  const figures = $derived(figuresIn(found));
  const mapped = $derived(
    figures.find(({ key }) => key === route.query.get('figure')) ?? mainFigures(found)[0],
  );

  // Rounded, or a chart would stretch floating point's noise in a constant figure to its full height.
  const valuesOf = (key: FigureKey): number[] =>
    sweep.points.map((_, at) => Number(found[at]?.[key]?.toFixed(8)));
  const labelsOf = ({ setting, values }: typeof x): string[] =>
    values.map((value) => settingText(setting, value));

  function grid(key: FigureKey): number[][] {
    const values = valuesOf(key);
    return y.values.map((_, row) => values.slice(row * x.values.length, (row + 1) * x.values.length));
  }
</script>

{#if y && mapped}
  <Card>
    <HeatMap
      title={mapped.label}
      {subtitle}
      rows={labelsOf(y)}
      columns={labelsOf(x)}
      values={grid(mapped.key)}
      format={mapped.format}
      signed={false}
      rowLabel={y.setting.label}
      columnLabel={x.setting.label}
      valueLabel={mapped.label}
      height={Math.min(38 + 32 * y.values.length, 600)}
      onpick={(row, column) => navigate(hrefOf(row * x.values.length + column))}
    >
      {#snippet toolbar()}
        <Select
          label="Figure"
          hideLabel
          value={mapped.key}
          options={figures.map(({ key, label }) => ({ value: key, label }))}
          onchange={(figure) => setQuery({ figure }, { replace: true })}
        />
      {/snippet}
    </HeatMap>
    <p class="small muted no-print">Click a cell to open it as a scenario.</p>
  </Card>
{:else if mapped}
  {@const { setting, values } = x}
  {@const isOwnShown = own.x >= values[0] && own.x <= values[values.length - 1]}
  <div class="columns">
    {#each mainFigures(found) as { key, label, format } (key)}
      <Card>
        <XYChart
          title={label}
          {subtitle}
          x={values}
          series={[{ label, values: valuesOf(key) }]}
          xLabel={setting.unit === 'reviews' ? 'Reviews a year' : setting.label}
          formatX={setting.unit === 'reviews' ? undefined : (value) => settingText(setting, value)}
          yLabel={label}
          {format}
          height={220}
          mark={isOwnShown ? own : undefined}
          onpick={(position) => navigate(hrefOf(position))}
        />
      </Card>
    {/each}
  </div>
{/if}
