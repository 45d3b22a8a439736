<script lang="ts">
  import { settings } from '../../app/library.svelte';
  import Card from '../../kit/controls/Card.svelte';
  import type { Option } from '../../kit/controls/field';
  import NumberField from '../../kit/controls/NumberField.svelte';
  import Segmented from '../../kit/controls/Segmented.svelte';
  import { changeSettings } from './changeSettings';

  type Theme = 'system' | 'light' | 'dark';

  const THEMES: Option<Theme>[] = [
    { value: 'system', label: 'System' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ];

  const riskFreeRate = $derived(settings().riskFreeRate);
</script>

<Card title="Preferences">
  <div class="stack">
    <Segmented
      label="Theme"
      hideLabel={false}
      options={THEMES}
      value={settings().theme ?? 'system'}
      onchange={(theme: Theme) => changeSettings({ theme: theme === 'system' ? undefined : theme })}
    />
    <div class="rate">
      <NumberField
        label="Risk-free rate, per year"
        hint="For Sharpe and Sortino ratios. Left empty, a data set’s own interest rates are used, or else 2%."
        placeholder="Automatic"
        percent
        optional
        min={-0.1}
        max={1}
        value={riskFreeRate}
        onchange={(rate) => changeSettings({ riskFreeRate: rate })}
      />
    </div>
  </div>
</Card>

<style>
  .rate {
    max-width: 18rem;
  }
</style>
