<script lang="ts">
  /** A bar beside a figure in a table. The figure says the same in words. */
  let { value, max }: { value: number; max: number } = $props();
</script>

<span aria-hidden="true"><i style:width="{max > 0 ? (100 * value) / max : 0}%"></i></span>

<style>
  span,
  i {
    display: block;
  }
  span {
    min-width: 3rem;
  }
  i {
    height: 0.5rem;
    border-radius: 2px;
    background: var(--series-1);
  }
</style>
