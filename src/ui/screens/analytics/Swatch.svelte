<script lang="ts">
  let { label, color }: { label: string; color: string } = $props();
</script>

<span class="key">
  <span class="swatch" style:background={color}></span><span>{label}</span>
</span>

<style>
  .key {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-width: var(--name-width, min(12em, 30cqw));
    padding-block: 0.2em;
    line-height: 1.2;
    white-space: normal;
    overflow-wrap: break-word;
  }
  .swatch {
    flex: none;
    width: 0.65em;
    height: 0.65em;
    border-radius: 2px;
  }
</style>
