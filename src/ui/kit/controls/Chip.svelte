<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  interface Props {
    label: string;
    onremove: () => void;
  }

  let { label, onremove }: Props = $props();
</script>

<span>
  {label}
  <button type="button" aria-label="Remove {label}" onclick={onremove}>
    <X size={12} aria-hidden="true" />
  </button>
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  button {
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
  }
</style>
