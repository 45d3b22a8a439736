<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';

  interface Props {
    label: string;
    text: string;
    numeric?: boolean;
    options?: readonly string[];
    /** Resolves to whether the text was accepted. */
    oncommit: (text: string) => Promise<boolean>;
    onmove: (rows: number) => void;
    onpaste?: (cells: string[][]) => void;
  }

  let { label, text, numeric, options, oncommit, onmove, onpaste }: Props = $props();

  let draft = $derived({ text, refused: false });

  async function commit(typed: string): Promise<boolean> {
    if (typed === draft.text) return !draft.refused;
    draft = { text: typed, refused: false };
    if (typed === text || (await oncommit(typed))) return true;
    draft = { text: typed, refused: true };
    return false;
  }

  async function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): Promise<void> {
    const input = event.currentTarget;
    if (event.key === 'Escape' && input.value !== text) {
      event.preventDefault();
      draft = { text, refused: false };
      input.value = text;
    }
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (await commit(input.value)) onmove(step);
  }

  function paste(event: ClipboardEvent): void {
    const pasted = (event.clipboardData?.getData('text/plain') ?? '').replace(/\r?\n$/, '');
    if (!onpaste || !/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    onpaste(pasted.split(/\r?\n/).map((line) => line.split('\t')));
  }
</script>

{#if options}
  <div class="with-arrow">
    <select
      aria-label={label}
      aria-invalid={draft.refused}
      value={draft.text}
      onchange={(event) => commit(event.currentTarget.value)}
    >
      {#each new Set([...options, text]) as option (option)}<option value={option}>
          {option.replaceAll('_', ' ')}
        </option>{/each}
    </select><ChevronDown size={12} aria-hidden="true" />
  </div>
{:else}
  <input
    class:numeric
    aria-label={label}
    aria-invalid={draft.refused}
    autocomplete="off"
    size="1"
    value={draft.text}
    onchange={(event) => commit(event.currentTarget.value)}
    {onkeydown}
    onpaste={paste}
  />
{/if}

<style>
  input,
  select {
    display: block;
    width: calc(100% + 1rem);
    height: 1.75rem;
    margin-inline: -0.5rem;
    padding: 0 calc(0.5rem - 1px);
    border-radius: 4px;
    font-variant-numeric: tabular-nums;
    text-overflow: ellipsis;
  }
  .with-arrow {
    margin-inline: -0.5rem;
  }
  .with-arrow select {
    width: 100%;
    min-width: 8.75rem;
    margin: 0;
    padding-right: 1.25rem;
  }
  :is(input, select):not(:hover, :focus, [aria-invalid='true']) {
    border-color: var(--border);
  }
</style>
