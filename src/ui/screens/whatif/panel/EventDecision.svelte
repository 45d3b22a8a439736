<script lang="ts">
  import { TREATMENTS, type Treatment } from '../../../../engine/data/market/corporateAction';
  import type { Treatments } from '../../../../engine/rules/ruleBook';
  import { TREATMENT_WORDS } from '../../../../engine/rules/treatmentWords';
  import type { ScenarioEvent } from '../../../../engine/scenario/scenarioEvent';
  import Combobox from '../../../kit/controls/Combobox.svelte';
  import type { Option } from '../../../kit/controls/field';
  import Select from '../../../kit/controls/Select.svelte';

  interface Props {
    event: ScenarioEvent;
    companies: readonly Option[];
    treatments: Treatments;
    onchange: (part: { treatment?: string; replacement?: string }) => void;
  }

  let { event, companies, treatments, onchange }: Props = $props();

  /** No ticker holds a space. */
  const BEST = ' best';

  const DECISIONS: Readonly<Partial<Record<Treatment, string>>> = {
    remove: 'Remove it',
    replace: 'Replace it',
    stay: 'Keep it',
    freeze: 'Freeze it at its last price',
    run_off: 'Keep it while it trades',
    swap: 'Take the acquirer’s shares, if a member',
    add_survivor: 'Take the acquirer’s shares',
    drop: 'Keep the parent only',
    keep_weight: 'Keep the parent, at its old weight',
    add: 'Keep both',
    brief: 'Keep the new company briefly',
    add_replace: 'Keep both; the smallest member leaves',
    spinco_only: 'Keep the new company only',
    neither: 'Keep neither',
    neither_replace: 'Keep neither, and replace them',
  };

  const decisions = $derived.by((): readonly Treatment[] => {
    if (event.kind === 'dividend_cut') return [];
    if (event.kind !== 'takeover') return TREATMENTS[event.kind];
    return TREATMENTS[event.acquirer === undefined ? 'delisting' : 'acquisition'];
  });
  const treatment = $derived('treatment' in event ? event.treatment : undefined);
  const usual = $derived(
    {
      takeover: TREATMENT_WORDS.takeover.options[treatments.takeover],
      bankruptcy: TREATMENT_WORDS.bankruptcy.options[treatments.bankruptcy],
      spin_off: TREATMENT_WORDS.spinOff.options[treatments.spinOff],
      dividend_cut: 'any rule on dividends sees the cut at the next review',
      takeover_bid:
        treatments.takeover === 'freeze'
          ? TREATMENT_WORDS.takeover.options.freeze
          : 'a bid changes nothing but the price',
      index_add: 'it enters with the members’ mean value, until the next review',
      index_delete: 'it leaves, and the next review may choose it again',
      symbol_change: 'it keeps its place, shares and history',
    }[event.kind],
  );
</script>

{#if decisions.length > 0}
  <Select
    label="The index committee’s decision"
    value={treatment ?? ''}
    options={[
      { value: '', label: 'Follow the rule book' },
      ...decisions.map((value) => ({ value, label: DECISIONS[value] ?? value })),
    ]}
    onchange={(chosen) => onchange({ treatment: chosen || undefined })}
  />
{/if}
{#if treatment === 'replace'}
  <Combobox
    label="Replaced by"
    value={('replacement' in event && event.replacement) || BEST}
    options={[{ value: BEST, label: 'The best non-member' }, ...companies]}
    onchange={(chosen) => onchange({ replacement: chosen === BEST ? undefined : chosen })}
  />
{:else if treatment === undefined}
  <p class="small muted">By this rule book, {usual}.</p>
{/if}
