<script lang="ts">
  import { untrack } from 'svelte';
  import { isoDate, parseDay, type Day } from '../../../engine/calendar/day';
  import type { Variant } from '../../../engine/rules/ruleBook';
  import Button from '../../kit/controls/Button.svelte';
  import DateField from '../../kit/controls/DateField.svelte';
  import { VARIANT_LABELS } from '../common/labels';
  import Dialog from '../../kit/controls/Dialog.svelte';
  import NumberField from '../../kit/controls/NumberField.svelte';
  import { formatDay } from '../../kit/format/date';
  import { formatQuantity } from '../../kit/format/number';
  import { setQuery } from '../../kit/routing/router.svelte';
  import type { TabProps } from './tab';

  interface Props extends Pick<TabProps, 'book' | 'summary'> {
    base?: { day: Day; value: number };
    onclose: () => void;
  }

  let { book, summary, base, onclose }: Props = $props();

  let day = $state(untrack(() => base?.day ?? summary.from));
  let value = $state(untrack(() => base?.value ?? 100));
  let form: HTMLFormElement;

  function apply(on?: Day, at?: number, variant?: Variant): void {
    setQuery({
      base: on === undefined ? undefined : isoDate(on),
      at: at?.toString(),
      ...(variant && { variant }),
    });
    onclose();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!form.querySelector('[aria-invalid="true"]')) apply(day, value);
  }
</script>

<Dialog title="Rebase the chart" {onclose}>
  <p class="muted">Scale the levels so that they equal a value on a day. Returns do not change.</p>
  <form class="fields" bind:this={form} onsubmit={submit}>
    <DateField label="Base day" min={summary.from} max={summary.to} bind:value={day} />
    <NumberField label="Base value" min={0.01} max={1e12} bind:value />
    <button type="submit" hidden aria-label="Rebase"></button>
  </form>
  {#each book.officialBases ?? [] as { date, value: given, variant }, at (at)}
    {@const official = given ?? book.base.value}
    {@const on = parseDay(date)}
    {@const covered =
      on >= summary.from && on <= summary.to && (!variant || summary.variants.includes(variant))}
    <div class="row spread">
      <div>
        <p>
          Official base: {formatQuantity(official)} on {formatDay(on)}{variant
            ? `, ${VARIANT_LABELS[variant].toLowerCase()}`
            : ''}
        </p>
        {#if !covered}<p class="small muted">This data gives no such level on that day.</p>{/if}
      </div>
      <Button
        small
        disabled={!covered}
        aria-label="Use the base of {formatDay(on)}"
        onclick={() => apply(on, official, variant)}
      >
        Use
      </Button>
    </div>
  {/each}
  {#snippet footer()}
    {#if base}<Button onclick={() => apply()}>Show published levels</Button>{/if}
    <Button variant="primary" onclick={() => form.requestSubmit()}>Rebase</Button>
  {/snippet}
</Dialog>
